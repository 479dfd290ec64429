// Recognises a snippet that was imported before, perhaps by an earlier release.
import { withNarrowWords } from "../formats/vim/word-classes";
import { readTemplate } from "../template/text/header";

/**
 * Equal for all imports of one entry. It leaves out a template's description, and has `\w` in one form: earlier releases
 * wrote other descriptions, and did not rewrite `\w`.
 */
export function fingerprintOf(text: string): string {
  const body = readTemplate(text)?.body;
  return body === undefined ? `text ${text}` : `template ${withNarrowWords(body)}`;
}
