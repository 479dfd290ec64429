// `h>` opens the manual, and `h> TOPIC` one of its other pages.
import type { BufPane } from "micro";
import type { Outcome } from "../editor/outcome";
import { lower } from "../text/native";

const TOPICS = ["templates", "import"];

/** `h> temp` is enough for `templates`. An unknown topic opens the first page, which lists the topics. */
export function run(pane: BufPane, argument: string): Outcome {
  const topic = argument === "" ? undefined : TOPICS.find((one) => one.startsWith(lower(argument)));
  pane.HelpCmd([topic === undefined ? "stash" : `stash-${topic}`]);
  return undefined;
}
