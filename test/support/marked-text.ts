// Text with its cursors written in: `‸` is a cursor and `[x]` a selection.

/** The text without its marks, and each cursor as `[x, y, x, y]`. */
export function unmark(marked: string): { text: string; ranges: number[][] } {
  let text = "";
  let start: number[] = [];
  const ranges: number[][] = [];
  for (const character of marked) {
    if (!"‸[]".includes(character)) {
      text += character;
      continue;
    }
    const lines = text.split("\n");
    const here = [Array.from(lines[lines.length - 1].replace(/\p{M}/gu, "")).length, lines.length - 1];
    if (character === "[") start = here;
    else ranges.push([...(character === "]" ? start : here), ...here]);
  }
  return { text, ranges };
}

/** Writes the cursors into a text. Each cursor is given as the byte offsets of its selection's two ends. */
export function mark({ text, cursors }: { text: string; cursors: number[][] }): string {
  const bytes = Buffer.from(text);
  const ranges = cursors.map((ends) => ends.toSorted((a, b) => a - b)).sort(([a], [b]) => a - b);
  let marked = "";
  let done = 0;
  for (const [from, to] of ranges) {
    marked += bytes.toString("utf8", done, from) + (from === to ? "‸" : `[${bytes.toString("utf8", from, to)}]`);
    done = to;
  }
  return marked + bytes.toString("utf8", done);
}
