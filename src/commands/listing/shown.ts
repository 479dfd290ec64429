// A snippet's text as a list shows it.
import type { Buffer } from "micro/buffer";
import type { Use } from "../../editor/template/expand";
import { previewTemplate } from "../../editor/template/preview";
import type { SourceEntry } from "../../library/library";
import type { Shown } from "../../search/items";
import { readTemplate, type Template } from "../../template/text/header";
import { lower } from "../../text/native";

/** `buffer` is the one that it would be pasted into. */
export function shownTemplate(buffer: Buffer, { body, description, project }: Template & Use, mark?: string): Shown {
  return { text: body, description, mark, preview: () => previewTemplate(buffer, body, project) };
}

export function shownText(buffer: Buffer, text: string, mark?: string): Shown {
  const template = readTemplate(text);
  return template === undefined ? { text, mark } : shownTemplate(buffer, template, mark);
}

/** Its title is searched and shown as the end of its description, unless that has it already. */
export function shownEntry(buffer: Buffer, entry: SourceEntry): Shown {
  const { description, title, origin } = entry;
  const shown = shownTemplate(buffer, entry, origin);
  if (!lower(description).includes(lower(title))) shown.description = `${description} · ${title}`;
  return shown;
}
