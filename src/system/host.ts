// The real `Host`, and facts about the process's surroundings.
import * as go from "os";
import { GOOS } from "runtime";
import type { Host } from "../disk/host";
import { expandHome } from "../disk/path";
import { now, sleep } from "./clock";
import { fs } from "./file-system";
import { isRunning, processId } from "./process";

export const host: Host = { fs, now, sleep, processId, isRunning };

export function isWindows(): boolean {
  return GOOS === "windows";
}

export function homeFolder(): string {
  return go.Getenv("HOME");
}

export function currentFolder(): string {
  const [folder, error] = go.Getwd();
  return error === undefined ? folder : "/";
}

/** A path as the user typed it, made absolute. */
export function absolutePath(typed: string): string {
  const path = expandHome(typed, homeFolder());
  return path.startsWith("/") ? path : `${currentFolder()}/${path}`;
}
