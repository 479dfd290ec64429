// Recognises a reload, for which Micro has no hook. Micro reloads by making the smallest edits that turn the buffer
// into the file. So a reload is a series of edits after which the buffer equals the file, although nothing was saved.
import type { BufferFacts } from "./events";
import { isPutBack, removesSelection, type Splice } from "./splices";

/** The state of the file at an edit that may be part of a reload. */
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

/**
 * Whether splices look like a reload's. Commands can restore the saved text too, but not by the smallest edits:
 * `textfilter` replaces the selection, and `comment` a whole line.
 */
function mayBeSmallestEdits(splices: Splice[]): boolean {
  if (splices.length === 0 || removesSelection(splices[0])) return false;
  return !splices.some((splice, index) => index > 0 && isPutBack(splices[index - 1], splice));
}

/** `splices` are all those of the event. If more may follow, pass an empty list. */
export function wasReloaded(buffer: BufferFacts, { signature, hadChanged }: Suspicion, splices: Splice[]): boolean {
  if (signature === undefined || (!hadChanged && splices.length === 0) || buffer.isModified()) return false;
  return (
    buffer.fileSignature() === signature && !buffer.hasFileChanged() && (hadChanged || mayBeSmallestEdits(splices))
  );
}
