// Finds Micro binaries. Debian's are unpacked into .cache/, which needs no root and installs nothing.
import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { inProject } from "./project.ts";

export interface Micro {
  path: string;
  version: string;
}

/** Oldest first. */
const SUITES = ["bookworm", "trixie", "sid"];

function probe(binary: string): Micro | undefined {
  const { stdout } = spawnSync(binary, ["-version"], { encoding: "utf8" });
  const version = /^Version: (\S+)/.exec(stdout ?? "")?.[1];
  return version === undefined ? undefined : { path: binary, version };
}

function onPath(): Micro | undefined {
  const folders = (process.env.PATH ?? "").split(path.delimiter);
  const binary = folders.map((folder) => path.resolve(folder, "micro")).find((file) => existsSync(file));
  return binary === undefined ? undefined : probe(binary);
}

function named(): Micro | undefined {
  const binary = process.env.MICRO;
  if (!binary) return undefined;
  const micro = probe(binary.includes("/") ? path.resolve(binary) : binary);
  if (!micro) throw new Error(`MICRO is "${binary}", which does not run as Micro.`);
  return micro;
}

/** The Debian mirrors that this machine's apt is set up to use. */
function mirrors(): string[] {
  const query = ["indextargets", "--no-release-info", "--format", "$(REPO_URI) $(RELEASE)", "Component: main"];
  const lines = (spawnSync("apt-get", query, { encoding: "utf8" }).stdout ?? "").split("\n");
  const debian = lines.filter((line) => / (bullseye|bookworm|trixie|forky|sid|(old|un)?stable|testing)$/.test(line));
  return [...new Set(debian.map((line) => line.split(" ")[0]))];
}

function download(mirror: string, suite: string, binary: string): void {
  mkdirSync(path.dirname(binary), { recursive: true });
  const folder = mkdtempSync(`${binary}-`);
  const run = (command: string, ...args: string[]) => execFileSync(command, args, { cwd: folder, stdio: "pipe" });
  try {
    mkdirSync(path.join(folder, "lists/partial"), { recursive: true });
    const keyring = "/usr/share/keyrings/debian-archive-keyring.gpg";
    writeFileSync(path.join(folder, "sources.list"), `deb [signed-by=${keyring}] ${mirror} ${suite} main\n`);
    const options = [
      `Dir::Etc::sourcelist=${folder}/sources.list`,
      "Dir::Etc::sourceparts=-",
      `Dir::State::lists=${folder}/lists`,
      "Dir::State::status=/dev/null",
      `Dir::Cache=${folder}`,
      "Acquire::Languages=none",
      "Acquire::Retries=3",
    ].flatMap((option) => ["-o", option]);
    run("apt-get", ...options, "update");
    run("apt-get", ...options, "download", "micro");
    run("dpkg-deb", "-x", readdirSync(folder).filter((file) => file.endsWith(".deb"))[0], "package");
    renameSync(path.join(folder, "package/usr/bin/micro"), binary);
  } catch (error) {
    console.error(`Could not get Micro from Debian ${suite}: ${String(error)}`);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

function fromDebian(suite: string): Micro | undefined {
  const binary = inProject(".cache/micro", suite);
  for (const mirror of existsSync(binary) ? [] : mirrors()) {
    if (!existsSync(binary)) download(mirror, suite, binary);
  }
  return probe(binary);
}

function none(): never {
  throw new Error(
    "Micro was not found. Install it (apt install micro, brew install micro, or pkg install micro on Termux), " +
      "or set MICRO to its path.",
  );
}

/** One Micro to try the plugin in. */
export function oneMicro(): Micro {
  let micro = named() ?? onPath();
  for (const suite of SUITES.toReversed()) micro ??= fromDebian(suite);
  return micro ?? none();
}

/** Every Micro to test in, oldest first. */
export function allMicros(): Micro[] {
  const chosen = named();
  const found = chosen ? [chosen] : SUITES.map(fromDebian).filter((micro) => micro !== undefined);
  if (process.env.STASH_ALL_MICROS && found.length < SUITES.length) {
    throw new Error(`This run needs Micro from each of Debian ${SUITES.join(", ")}, and got ${found.length}.`);
  }
  return found.length > 0 ? found : [onPath() ?? none()];
}
