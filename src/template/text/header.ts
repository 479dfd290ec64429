// The first line that makes a snippet a template.
import { replaceAll, trim } from "../../text/native";
import { before } from "../../text/strings";

export const HEADER = "#!template";

export interface Template {
  description: string;
  body: string;
}

/** Undefined if the text is not a template. */
export function readTemplate(text: string): Template | undefined {
  if (!text.startsWith(HEADER)) return undefined;
  const line = before(text, "\n");
  if (line !== HEADER && !line.startsWith(`${HEADER} `)) return undefined;
  const body = text.slice(line.length + 1);
  return { description: line.slice(HEADER.length + 1), body: body.endsWith("\n") ? body.slice(0, -1) : body };
}

export function writeTemplate(description: string, body: string): string {
  const hasBreak = description.includes("\n") || description.includes("\r");
  const line = trim(hasBreak ? replaceAll(replaceAll(description, "\r", " "), "\n", " ") : description);
  return `${HEADER}${line === "" ? "" : " "}${line}\n${body}\n`;
}
