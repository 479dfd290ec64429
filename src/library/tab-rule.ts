// What Tab does after a name. Nobody knows all of a collection's names, so those must not take Tab away.
import { characterCount, startsWithWordCharacter } from "../text/native";
import { DIGITS } from "../text/scanner";
import { isBlank } from "../text/strings";

/** @noSelf */
export interface Situation {
  name: string;
  /** What the line has before the name. */
  lead: string;
  /** Whether its expansion has just been undone, at this place. That is all that Tab remembers. */
  wasUndone: boolean;
  /** Whether the snippet has a working copy, or is no template and so no import. */
  isOwn: boolean;
  /** Whether it is an entry for JSX only, while the file is not JSX. */
  isOnlyForJsx: boolean;
  /** Whether the text that it pastes starts with the name. */
  startsWithName: () => boolean;
}

/** To complete first is to complete the word if Micro can, and to expand only if it cannot. */
export type TabAction = "pass" | "complete first" | "expand";

function isMember({ name, lead }: Situation): boolean {
  const startsWithLetter = startsWithWordCharacter(name) && !`_${DIGITS}`.includes(name.charAt(0));
  return startsWithLetter && (lead.endsWith(".") || lead.endsWith("->") || lead.endsWith("::"));
}

/** The first row that fits decides. */
export function tabAction(situation: Situation): TabAction {
  const { name, lead, wasUndone, isOwn, isOnlyForJsx, startsWithName } = situation;
  if (wasUndone) return "pass";
  if (isOwn) return "expand";
  if (isOnlyForJsx) return "pass";
  if (isMember(situation)) return startsWithName() ? "complete first" : "pass";
  if ((characterCount(name) === 1 && startsWithWordCharacter(name)) || !isBlank(lead)) return "complete first";
  return "expand";
}
