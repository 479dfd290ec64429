// A text and an index in it, which a parser moves forward.
import { join, seek, spanEnd } from "./native";

const { sub } = string;

export interface Scanner {
  readonly text: string;
  index: number;
}

export const DIGITS = "0123456789";
export const LETTERS = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";

/** The next byte, or an empty string at the end. */
export function peek({ text, index }: Scanner): string {
  return sub(text, index + 1, index + 1);
}

/** Moves past `expected`, if that comes next. */
export function accept(scanner: Scanner, expected: string): boolean {
  const end = scanner.index + expected.length;
  if (sub(scanner.text, scanner.index + 1, end) !== expected) return false;
  scanner.index = end;
  return true;
}

function takeTo(scanner: Scanner, end: number): string {
  const taken = sub(scanner.text, scanner.index + 1, end);
  scanner.index = end;
  return taken;
}

/** The run of these ASCII characters that comes next. */
export function takeWhile(scanner: Scanner, characters: string): string {
  return takeTo(scanner, spanEnd(scanner.text, characters, scanner.index));
}

/** The text up to the next of these ASCII characters. */
export function takeUntil(scanner: Scanner, characters: string): string {
  return takeTo(scanner, seek(scanner.text, characters, scanner.index));
}

/**
 * Like `takeUntil`, with escapes. A backslash before one of `escapable` gives that character, and any other backslash
 * stays.
 */
export function takeEscaped(scanner: Scanner, ends: string, escapable: string): string {
  const stops = `${ends}\\`;
  const parts = [takeUntil(scanner, stops)];
  while (accept(scanner, "\\")) {
    const next = peek(scanner);
    parts.push(next !== "" && escapable.includes(next) && accept(scanner, next) ? next : "\\");
    parts.push(takeUntil(scanner, stops));
  }
  return parts.length === 1 ? parts[0] : join(parts, "");
}
