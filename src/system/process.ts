// Whether another Micro still runs. Lua cannot send the signal that asks, but Linux and Android show it in /proc.
import * as go from "os";
import { failed } from "../result";
import { afterLast, split } from "../text/strings";
import { fs } from "./file-system";

/** When a process started, which tells it from a later process with the same PID. Undefined if it has ended. */
function startOf(pid: string): string | undefined {
  const line = fs.read(`/proc/${pid}/stat`, 1024);
  if (failed(line)) return undefined;
  const fields = split(afterLast(line, ") "), " ");
  return fields[0] === "Z" ? undefined : fields[19];
}

/** The PID namespace. A Micro in another container has PIDs that mean nothing here. */
function namespace(): string {
  const link = fs.readLink("/proc/self/ns/pid");
  return failed(link) ? "" : (string.match(link, "%d+")[0] ?? "");
}

const pid = `${go.Getpid()}`;
const start = startOf(pid);
const thisNamespace = namespace();

export const processId = `${pid}-${start ?? ""}-${thisNamespace}`;

export function isRunning(otherId: string): boolean | undefined {
  const [otherPid, otherStart, otherNamespace] = split(otherId, "-");
  if (start === undefined || otherNamespace !== thisNamespace) return undefined;
  return startOf(otherPid) === otherStart;
}
