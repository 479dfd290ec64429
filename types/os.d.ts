/** @noResolution */
declare module "os" {
  import type { Time } from "time";

  const DevNull: string;
  function Stat(path: string): GoResult<FileInfo>;

  interface FileInfo {
    ModTime(): Time;
    Mode(): number;
    Size(): number;
    Sys(): { readonly Uid: number; readonly Gid: number; readonly Ino: number };
  }

  interface DirEntry {
    Name(): string;
    /** The kind bits of a mode: none for a plain file. */
    Type(): number;
  }

  interface File {
    Read(into: GoBytes): GoResult<number>;
    ReadDir(limit: number): GoResult<GoSlice<DirEntry> | undefined>;
    Readdirnames(limit: number): GoResult<GoSlice<string> | undefined>;
    Sync(): GoError | undefined;
    Close(): GoError | undefined;
  }

  function Open(path: string): GoResult<File>;
  function OpenFile(path: string, flags: number, mode: number): GoResult<File>;
  function IsNotExist(error: GoError): boolean;
  function Lstat(path: string): GoResult<FileInfo>;
  function SameFile(a: FileInfo, b: FileInfo): boolean;
  function Readlink(path: string): GoResult<string>;
  function Symlink(target: string, path: string): GoError | undefined;
  function Mkdir(path: string, mode: number): GoError | undefined;
  function Rename(from: string, to: string): GoError | undefined;
  function Remove(path: string): GoError | undefined;
  function Getenv(name: string): string;
  function Lchown(path: string, user: number, group: number): GoError | undefined;
  function Geteuid(): number;
  function Getpid(): number;
  function Getwd(): GoResult<string>;
}
