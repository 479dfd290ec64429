// What Tab does after a name. Nobody knows all of a collection's names, so those must not take Tab away.
import { characterCount, startsWithWordCharacter } from "../text/native";
import { DIGITS } from "../text/scanner";
import { isBlank } from "../text/strings";

export interface Situation {
  name: string;
  /** What the line has before the name. */
  lead: string;
  /** Whether its expansion has just been undone, at this place. */
  wasUndone: boolean;
  /** Whether the snippet has a working copy. */
  isOwn: boolean;
  wasPasted: boolean;
  /** Whether the text that it pastes starts with the name. */
  startsWithName: (this: void) => boolean;
}

/** To give way is to complete the word if Micro can, and to expand only if it cannot. */
export type TabDeed = "pass" | "give way" | "expand";

function isMember({ name, lead }: Situation): boolean {
  const startsWithLetter = startsWithWordCharacter(name) && !`_${DIGITS}`.includes(name.charAt(0));
  return startsWithLetter && (lead.endsWith(".") || lead.endsWith("->") || lead.endsWith("::"));
}

export function tabDeed(situation: Situation): TabDeed {
  const { name, lead, wasUndone, isOwn, wasPasted, startsWithName } = situation;
  if (wasUndone) return "pass";
  if (isOwn) return "expand";
  if (isMember(situation)) return startsWithName() ? "give way" : "pass";
  if (wasPasted) return "expand";
  if ((characterCount(name) === 1 && startsWithWordCharacter(name)) || !isBlank(lead)) return "give way";
  return "expand";
}
