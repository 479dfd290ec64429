import { quoted } from "../../command-line";
import { worded } from "../../editor/outcome";
import type { Notice } from "../../store/changes/sync";
import type { Stash } from "../../store/model/stash";

/** The end of a command's message, which tells of anything surprising that the sync found. */
export function noticeText(stash: Stash, name: string, notice: Notice | undefined): string {
  if (notice === undefined) return "";
  if (notice.about === "recovered") return "; finished an interrupted write";
  if (notice.about === "markers") return `; it has conflict markers: check with e> ${quoted(name)}`;
  if (notice.about === "conflict") return `; not synced: ${worded({ failure: "conflict", path: notice.path })}`;
  const { about, winner } = notice;
  const loser = winner === "base" ? "working" : "base";
  if (about === "differ") return `; its two copies differ: e> ${quoted(name)} asks which to keep`;
  if (about === "blank") return `; its ${loser} copy was blank, so the ${winner} copy won`;
  return stash.historyLimit === 0 ? `; the ${winner} copy won` : `; u> ${quoted(name)} has the other text`;
}
