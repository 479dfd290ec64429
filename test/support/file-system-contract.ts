// The behaviour that the real `FileSystem` and the one in memory must share. Each case is a series of calls in an empty
// folder, with their results.
const missing = { error: "no such file or directory", cause: "missing" };
const exists = { error: "file exists", cause: "exists" };
const ok = undefined;

type Call = [name: string, args: unknown[], result: unknown];

/** `./` stands for the folder. Listings are sorted before comparing, and the sizes of folders and links are ignored. */
export const FILE_SYSTEM_CONTRACT: Record<string, Call[]> = {
  "files are written, replaced and read up to a size": [
    ["lstat", ["./a"], { kind: "missing" }],
    ["read", ["./a", 1], missing],
    ["write", ["./a", "long text"], ok],
    ["write", ["./a", "ä\0b"], ok],
    ["flush", ["./a"], ok],
    ["lstat", ["./a"], { kind: "file", size: 4 }],
    ["read", ["./a", 2], "ä"],
    ["read", ["./a", 99], "ä\0b"],
    ["peek", ["./a"], "ä\0b"],
    ["write", ["./a", "x".repeat(1024)], ok],
    ["peek", ["./a"], undefined],
    ["peek", ["./b"], undefined],
    ["write", ["./a", ""], ok],
    ["peek", ["./a"], undefined],
    ["read", ["./a", 0], ""],
    ["read", ["./a", 5], ""],
    ["write", ["./b/c", ""], { ...missing, isUnopened: true }],
    ["signature", ["./b"], ""],
    ["flush", ["./b"], missing],
  ],
  "folders are made one at a time, and removed only when empty": [
    ["makeFolder", ["./d/e"], missing],
    ["makeFolder", ["./d"], ok],
    ["makeFolder", ["./d"], exists],
    ["lstat", ["./d"], { kind: "folder" }],
    ["list", ["./d"], ""],
    ["list", ["./d", 1], ""],
    ["write", ["./d/../d/../through", ""], ok],
    ["remove", ["./gone/../through"], missing],
    ["remove", ["./d/../through"], ok],
    ["write", ["./d/b c", ""], ok],
    ["write", ["./d/.a", ""], ok],
    ["flush", ["./d"], ok],
    ["list", ["./d"], ".a/b c/"],
    ["list", ["./d/.a"], { error: "not a directory", cause: "missing" }],
    ["lstat", ["./d/.a/x"], { kind: "missing" }],
    ["write", ["./d", ""], { error: "is a directory", isUnopened: true }],
    ["remove", ["./d"], { error: "directory not empty" }],
    ["remove", ["./d/.a"], ok],
    ["remove", ["./d/b c"], ok],
    ["remove", ["./d"], ok],
    ["remove", ["./d"], missing],
    ["list", ["./d"], missing],
  ],
  "writing follows a link, while renaming and removing do not": [
    ["write", ["./a", "1"], ok],
    ["makeLink", ["a", "./l"], ok],
    ["makeLink", ["a", "./l"], exists],
    ["lstat", ["./l"], { kind: "link" }],
    ["readLink", ["./l"], "a"],
    ["listPlainFiles", ["./"], ["a"]],
    ["listPlainFiles", ["./a"], { error: "not a directory", cause: "missing" }],
    ["readLink", ["./a"], { error: "invalid argument", cause: "unsupported" }],
    ["write", ["./l", "2"], ok],
    ["read", ["./a", 1], "2"],
    ["isNewer", ["./l", "./a"], false],
    ["isNewer", ["./a", "/dev/null/x"], false],
    ["isSameEntry", ["./a", "./l"], false],
    ["isSameEntry", ["./a", "./a"], true],
    ["isSameEntry", ["./x", "./x"], false],
    ["rename", ["./l", "./m"], ok],
    ["remove", ["./m"], ok],
    ["list", ["./"], "a/"],
    ["makeLink", ["o", "./o"], ok],
    ["lstat", ["./o/x"], { error: "too many levels of symbolic links" }],
  ],
  "renaming replaces a file or a link, and never a folder": [
    ["write", ["./a", "1"], ok],
    ["write", ["./b", "2"], ok],
    ["makeLink", ["b", "./l"], ok],
    ["rename", ["./a", "./l"], ok],
    ["read", ["./b", 1], "2"],
    ["rename", ["./l", "./b"], ok],
    ["read", ["./b", 1], "1"],
    ["makeFolder", ["./d"], ok],
    ["listPlainFiles", ["./"], ["b"]],
    ["rename", ["./b", "./d"], exists],
    ["rename", ["./a", "./c"], missing],
    ["rename", ["./b", "./e/b"], missing],
  ],
};

function comparable(name: string, result) {
  if (name === "list" && typeof result === "string") return (result.match(/[^/]+\//g) ?? []).sort().join("");
  if (result?.failure !== undefined) {
    return {
      error: result.detail,
      cause: result.cause === "other" ? undefined : result.cause,
      isUnopened: result.isUnopened,
    };
  }
  return result?.kind === undefined || result.kind === "file" ? (result ?? undefined) : { kind: result.kind };
}

/** Makes the calls, and returns them with their actual results. */
export async function replay(calls: Call[], folder: string, call: (name: string, args: unknown[]) => unknown) {
  const results: Call[] = [];
  for (const [name, args] of calls) {
    const placed = args.map((arg) => (typeof arg === "string" ? arg.replace(/^\.\//, `${folder}/`) : arg));
    results.push([name, args, comparable(name, await call(name, placed))]);
  }
  return results;
}
