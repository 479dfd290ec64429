// Tells a reload from other edits. Micro has no hook for one: it compares the buffer with the file, and makes the
// smallest edits that turn one into the other. Afterwards the buffer equals the file, although nothing was saved.
import type { BufferFacts } from "./events";
import { isPutBack, removesSelection, type Splice } from "./splices";

/** The file, at the last of some edits that may be a reload's. */
export interface Suspicion {
  signature?: string;
  /** Whether another program had written the file. If not, a reload only drops unsaved changes. */
  hadChanged: boolean;
}

/** For an edit that is about to be made. `earlier` is the suspicion from the edits before it. */
export function suspicionAt(buffer: BufferFacts, splice: Splice, earlier?: Suspicion): Suspicion | undefined {
  const hadChanged = buffer.hasFileChanged();
  if (!hadChanged && splice.author !== "unknown" && earlier === undefined) return undefined;
  return { signature: buffer.fileSignature(), hadChanged };
}

/** Commands can go back to the saved text too. But `textfilter` replaces the selection, and `comment` a whole line. */
function mayBeSmallestEdits(splices: Splice[]): boolean {
  if (splices.length === 0 || removesSelection(splices[0])) return false;
  return !splices.some((splice, index) => index > 0 && isPutBack(splices[index - 1], splice));
}

/** `splices` are all that the event has made. While more may follow, pass none. */
export function wasReloaded(buffer: BufferFacts, { signature, hadChanged }: Suspicion, splices: Splice[]): boolean {
  if (signature === undefined || (!hadChanged && splices.length === 0) || buffer.isModified()) return false;
  return (
    buffer.fileSignature() === signature && !buffer.hasFileChanged() && (hadChanged || mayBeSmallestEdits(splices))
  );
}
