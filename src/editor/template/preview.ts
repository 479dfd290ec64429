import type { Buffer } from "micro/buffer";
import { failed } from "../../result";
import type { Preview } from "../../search/items";
import { stopRanges } from "../../template/text/expand";
import { wholePart } from "../../text/utf8";
import { placeOf } from "../buffers/cursors";
import { expandAt } from "./expand";

/** More than a preview shows, and little enough for no key to wait. */
const MOST_BYTES = 4 * 1024;

/** What a template would insert at a buffer's cursor, before indenting. One that would be refused shows as it is. */
export function previewTemplate(buffer: Buffer, body: string, project?: string): Preview {
  const place = placeOf(buffer, buffer.GetActiveCursor());
  const expanded = expandAt(buffer, [place], wholePart(body, 0, MOST_BYTES), { project, isPreview: true });
  if (failed(expanded)) return { text: body, underlined: [] };
  const [expansion] = expanded.expansions;
  return { text: expansion.text, underlined: stopRanges(expansion) };
}
