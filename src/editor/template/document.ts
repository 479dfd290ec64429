import { Loc, type Buffer } from "micro/buffer";
import * as util from "micro/util";
import type { Document } from "../../template/tracker";
import { isBefore } from "../../text/position";
import { placesIn, select } from "../cursors";

/** A buffer as the tracker uses it. This runs for every mirror at every keystroke, so each method is looked up once. */
export function documentOf(buffer: Buffer): Document {
  // eslint-disable-next-line @typescript-eslint/unbound-method -- each is called on the buffer below
  const { Insert, Remove, Substr } = buffer;
  return {
    read: ({ from, to }) => util.String(Substr.call(buffer, Loc(from.X, from.Y), Loc(to.X, to.Y))),
    replace: (from, to, text, keepsCursors) => {
      const staying = keepsCursors ? placesIn(buffer).filter((place) => !isBefore(from, place.to)) : undefined;
      const start = Loc(from.X, from.Y);
      if (from !== to) Remove.call(buffer, start, Loc(to.X, to.Y));
      Insert.call(buffer, start, text);
      if (staying !== undefined) for (const place of staying) select(place.cursor, place);
    },
  };
}
