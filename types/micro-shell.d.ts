/** @noResolution */
declare module "micro/shell" {
  import type { BufPane } from "micro";

  interface Job {
    readonly Stdin: unknown;
    /** The output so far, if the job has no `onStdout`. */
    readonly Stdout: { Len(): number; String(): string };
    /** Set if the program was not found. */
    readonly Err?: GoError;
    /** Set once the process has ended. */
    readonly ProcessState?: unknown;
  }

  type JobCallback = ((this: void, output: string, args: GoSlice<unknown> | undefined) => void) | undefined;

  function ExecCommand(name: string, ...args: string[]): GoResult<string>;
  function RunCommand(line: string): GoResult<string>;
  function RunBackgroundShell(line: string): GoResult<(this: void) => string>;
  function RunInteractiveShell(line: string, wait: boolean, getOutput: boolean): GoResult<string>;
  function JobStart(
    line: string,
    onStdout: JobCallback,
    onStderr: JobCallback,
    onExit: JobCallback,
    ...args: unknown[]
  ): Job;
  function JobSpawn(
    name: string,
    args: string[],
    onStdout: JobCallback,
    onStderr: JobCallback,
    onExit: JobCallback,
    ...userArgs: unknown[]
  ): Job;
  function JobStop(job: Job): void;
  function JobSend(job: Job, input: string): void;
  function RunTermEmulator(
    pane: BufPane,
    line: string,
    wait: boolean,
    getOutput: boolean,
    onExit: JobCallback,
    args: unknown[],
  ): GoError | undefined;
  const TermEmuSupported: boolean;
}
