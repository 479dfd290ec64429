/** @noResolution */
declare module "strings" {
  function Join(parts: readonly string[] | GoSlice<string>, separator: string): string;
  function Count(text: string, part: string): number;
  function NewReader(text: string): GoReader;
  function Replace(text: string, from: string, to: string, limit: number): string;
  function IndexAny(text: string, characters: string): number;
  function LastIndex(text: string, part: string): number;
  function TrimLeft(text: string, characters: string): string;
  function TrimSpace(text: string): string;
}
