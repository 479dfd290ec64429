// What the list shows of a snippet or an entry.
import type { Buffer } from "micro/buffer";
import { placeOf } from "../../editor/buffers/cursors";
import { expandAt, type Use } from "../../editor/template/expand";
import { previewTemplate } from "../../editor/template/preview";
import type { SourceEntry } from "../../library/library";
import { failed, type Result } from "../../result";
import type { Shown } from "../../search/items";
import { readTemplate, type Template } from "../../template/text/header";
import { lower } from "../../text/native";

function withDefaults(buffer: Buffer, body: string, project?: string): Result<string> {
  const expanded = expandAt(buffer, [placeOf(buffer, buffer.GetActiveCursor())], body, { project, isCopy: true });
  return failed(expanded) ? expanded : expanded.expansions[0].text;
}

/** The preview and a copy fill in the template's variables as a paste into `buffer` would. */
export function shownTemplate(buffer: Buffer, { body, description, project }: Template & Use, mark?: string): Shown {
  return {
    text: body,
    description,
    mark,
    preview: () => previewTemplate(buffer, body, { project }),
    copy: () => withDefaults(buffer, body, project),
  };
}

export function shownText(buffer: Buffer, text: string, mark?: string): Shown {
  const template = readTemplate(text);
  return template === undefined ? { text, mark } : shownTemplate(buffer, template, mark);
}

/**
 * The entry's title is appended to its description, so that it is shown and searched, unless the description has it.
 */
export function shownEntry(buffer: Buffer, entry: SourceEntry): Shown {
  const { description, title, origin } = entry;
  const shown = shownTemplate(buffer, entry, origin);
  if (!lower(description).includes(lower(title))) shown.description = `${description} · ${title}`;
  return shown;
}
