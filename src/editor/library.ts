// Builds a buffer's library from its options, its filetype and its path.
import type { Buffer } from "micro/buffer";
import { parentOf } from "../disk/path";
import type { Library } from "../library/library";
import { scopeOf } from "../library/scope";
import type { Pause } from "../pause";
import { failed, type Result } from "../result";
import type { Stash } from "../store/model/stash";
import { currentFolder, homeFolder } from "../system/host";
import { matches } from "../system/regex";
import { afterLast } from "../text/strings";
import { knownFiletypes, languageOf } from "./buffers/filetypes";
import { checkUsable, listOption, optionIn } from "./options";
import { currentStash } from "./stash";

/** A command passes the stash that it has opened. Without one, this opens the stash that the options name. */
export function libraryOf(buffer: Buffer, opened?: Stash): Result<Library> {
  const stash = opened ?? checkUsable(buffer) ?? currentStash();
  if (failed(stash)) return stash;
  const folders = listOption(buffer, "stash.folders");
  if (failed(folders)) return folders;
  const sources = listOption(buffer, "stash.sources");
  if (failed(sources)) return sources;
  const path = buffer.Path === "" ? "" : buffer.AbsPath;
  const scope = scopeOf(folders, languageOf(buffer), afterLast(path, "/"));
  if (failed(scope)) return scope;
  const start = path === "" ? currentFolder() : parentOf(path);
  const projectStart = optionIn(buffer, "stash.project") === false ? undefined : start;
  return { stash, scope, sources, projectStart, path, home: homeFolder(), filetypes: () => knownFiletypes(), matches };
}

/** For work in slices: reading Micro's syntax files for the first time takes longer than one. */
export function withPauses(library: Library, pause: Pause): Library {
  return { ...library, filetypes: () => knownFiletypes(pause) };
}
