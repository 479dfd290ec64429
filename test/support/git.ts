import { execFileSync } from "node:child_process";
import type { Home } from "./home";

const SETTINGS = ["user.name=test", "user.email=test@localhost", "init.defaultBranch=main", "pull.rebase=false"];

/** Runs git commands, each split at its spaces, in a folder of a home. */
export function git(home: Home, folder: string, ...commands: string[]): string {
  const options = { cwd: home.path(folder), env: { ...home.environment(), GIT_CONFIG_NOSYSTEM: "1" } };
  const settings = SETTINGS.flatMap((setting) => ["-c", setting]);
  const run = (command: string) =>
    execFileSync("git", [...settings, ...command.split(" ")], { ...options, stdio: "pipe" });
  return commands.map(run).join("");
}
