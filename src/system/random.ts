import { failed } from "../result";
import { fs } from "./file-system";

/** From the system: Lua's own generator gives every start of Micro 2.0.11 the same numbers. */
export function randomBytes(count: number): string {
  const bytes = fs.read("/dev/urandom", count);
  if (!failed(bytes)) return bytes;
  let weak = "";
  while (weak.length < count) weak += string.char(math.random(0, 255));
  return weak;
}
