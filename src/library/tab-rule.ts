// What Tab does after a name. Nobody knows all the names in a collection, so they must not get in the way of completing
// words.
import { characterCount, startsWithWordCharacter } from "../text/native";
import { DIGITS } from "../text/scanner";
import { isBlank } from "../text/strings";

/** @noSelf */
export interface Situation {
  name: string;
  /** What the line has before the name. */
  lead: string;
  /** Whether the user has just undone the expansion of this name, at this place. Tab remembers nothing else. */
  wasUndone: boolean;
  /** Whether the snippet has a working copy, or is plain text and so cannot be an import. */
  isOwn: boolean;
  /** Whether it is an entry for JSX only, while the file is not JSX. */
  isOnlyForJsx: boolean;
  /** Whether the text that it pastes starts with the name. */
  startsWithName: () => boolean;
}

/** "complete first" completes the word if Micro can, and expands the name only if it cannot. */
export type TabAction = "pass" | "complete first" | "expand";

/** Whether the name is written as a member of something: `a.log`, `a->log` or `a::log`. */
function isMember({ name, lead }: Situation): boolean {
  const startsWithLetter = startsWithWordCharacter(name) && !`_${DIGITS}`.includes(name.charAt(0));
  return startsWithLetter && (lead.endsWith(".") || lead.endsWith("->") || lead.endsWith("::"));
}

/** The first rule that fits decides. The manual has these rules as a table, with an example of each. */
export function tabAction(situation: Situation): TabAction {
  const { name, lead, wasUndone, isOwn, isOnlyForJsx, startsWithName } = situation;
  if (wasUndone) return "pass";
  if (isOwn) return "expand";
  if (isOnlyForJsx) return "pass";
  if (isMember(situation)) return startsWithName() ? "complete first" : "pass";
  if ((characterCount(name) === 1 && startsWithWordCharacter(name)) || !isBlank(lead)) return "complete first";
  return "expand";
}
