// The entries that a buffer gets from its project and its sources.
import type { Pause } from "../disk/host";
import type { Entry } from "../formats/entry";
import { languagesOfEntry } from "../formats/snippet-file";
import type { Library, SourceEntry } from "./library";
import { prefixOf, readSources, type ParsedFile, type SourceProblem } from "./source-files";

export interface Sources {
  library: Library;
  files: ParsedFile[];
  problems: SourceProblem[];
}

/** Entries of one name beyond this many are passed over, so that a hostile file cannot make each key slow. */
const MOST_NAMESAKES = 200;

export function openSources(library: Library, pause: Pause = () => undefined): Sources {
  return { library, ...readSources(library, pause) };
}

/** The nearest folder of the scope among these languages, or -1. */
function nearestOf(library: Library, languages: string[]): number {
  const prefixes = languages.map((language) => prefixOf(library, language));
  return library.scope.prefixes.findIndex((prefix) => prefixes.includes(prefix));
}

/** The entries of one name, the one that `p>` takes first: by source, then by nearness, then as they stand. */
export function entriesNamed({ library, files }: Sources, name: string): SourceEntry[] {
  const found: { entry: Entry; parsed: ParsedFile; order: number }[] = [];
  for (const parsed of files) {
    for (const entry of parsed.byName.get(name) ?? []) {
      const nearness = nearestOf(library, languagesOfEntry(parsed.file, entry));
      const order = (parsed.rank * library.scope.prefixes.length + nearness) * MOST_NAMESAKES + found.length;
      // Two sources, or two lines of a `package.json`, can lead to one file.
      if (nearness >= 0 && found.length < MOST_NAMESAKES && !found.some((other) => other.entry === entry)) {
        found.push({ entry, parsed, order });
      }
    }
  }
  table.sort(found, (a, b) => a.order < b.order);
  return found.map(({ entry: { description, body, line }, parsed: { rank, file } }) => {
    return {
      name,
      description,
      body,
      line,
      rank,
      file: file.real,
      project: file.project,
      origin: rank === 0 ? "project" : "source",
    };
  });
}

/** The names that start with `wanted`, each once and in no order. Some may have no entry in scope. */
export function sourceNames({ files }: Sources, wanted: string, pause?: Pause): string[] {
  const seen = new LuaSet<string>();
  const names: string[] = [];
  for (const { byName } of files) {
    for (const [name] of byName) {
      if (!seen.has(name) && name.startsWith(wanted)) names.push(name);
      seen.add(name);
      pause?.();
    }
  }
  return names;
}
