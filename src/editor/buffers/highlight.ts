// Syntax highlighting of the buffers that Stash fills.
import type { Buffer } from "micro/buffer";
import { before } from "../../text/strings";

/**
 * Loads a filetype's syntax rules, and returns whether Micro has them. With `unknown`, Micro detects the filetype from
 * `path` and the first line.
 */
export function loadSyntax(buffer: Buffer, filetype: string, path = ""): boolean {
  const { Settings, Path } = buffer;
  const { syntax } = Settings;
  // With `syntax` on, Micro highlights in the background, and 2.0.11 crashes if the text changes meanwhile.
  Settings.syntax = false;
  Settings.filetype = filetype;
  buffer.Path = path;
  buffer.UpdateRules();
  buffer.Path = Path;
  Settings.syntax = syntax;
  return buffer.SyntaxDef?.Header?.FileType === filetype;
}

/** Loads the rules of a snippet's language, found by its name's folder, its extension or its first line. */
export function loadSyntaxOf(buffer: Buffer, name: string): void {
  const folder = name.includes("/") ? before(name, "/") : "unknown";
  const isPlain = folder === "unknown" || folder === "off";
  if (!isPlain && buffer.SyntaxDef?.Header?.FileType === folder) return;
  if (isPlain || !loadSyntax(buffer, folder)) loadSyntax(buffer, "unknown", name);
}

export function colourAll(buffer: Buffer): void {
  buffer.MarkModified(0, buffer.LinesNum() - 1);
}

const LARGE_BYTES = 16 * 1024;

/** Like `colourAll`, but a large text is highlighted in the background, as when Micro opens a file. */
export function colourLargeText(buffer: Buffer, bytes: number): void {
  if (bytes < LARGE_BYTES) colourAll(buffer);
  // With no filetype there is nothing to colour, and `UpdateRules` would search a long first line for a filetype again.
  else if (buffer.FileType() !== "unknown") buffer.UpdateRules();
}
