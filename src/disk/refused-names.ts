// Some disks refuse names that are fine on Linux: Android's shared storage, and memory cards with FAT or exFAT.
import { seek } from "../text/native";

export const REFUSED_CHARACTERS = '"*:<>?\\|';

export function mayBeRefused(name: string): boolean {
  return seek(name, REFUSED_CHARACTERS, 0) < name.length;
}
