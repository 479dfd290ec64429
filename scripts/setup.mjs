// Installs the locked packages unless they are installed already. Plain JavaScript: it runs before any tool exists.
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";

const lock = readFileSync("package-lock.json", "utf8");
const installedLock = "node_modules/.installed-lock";

if (!existsSync(installedLock) || readFileSync(installedLock, "utf8") !== lock) {
  execFileSync("npm", ["ci", "--include=dev", "--ignore-scripts", "--no-audit", "--no-fund"], { stdio: "inherit" });
  writeFileSync(installedLock, lock);
}
