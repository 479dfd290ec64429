import { failed } from "../result";
import { fs } from "./file-system";

/** Random bytes from the system. In Micro 2.0.11, Lua's generator gives the same numbers at every start. */
export function randomBytes(count: number): string {
  const bytes = fs.read("/dev/urandom", count);
  if (!failed(bytes)) return bytes;
  let weak = "";
  while (weak.length < count) weak += string.char(math.random(0, 255));
  return weak;
}
