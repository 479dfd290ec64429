/** @noResolution */
declare module "regexp" {
  interface Regexp {
    /** The start and end of the first match and of each of its groups. */
    FindStringSubmatchIndex(text: string): GoSlice<number> | undefined;
    FindAllString(text: string, most: number): GoSlice<string> | undefined;
    ReplaceAllLiteralString(text: string, replacement: string): string;
    MatchString(text: string): boolean;
  }

  function Compile(regex: string): GoResult<Regexp>;
  function MustCompile(regex: string): Regexp;
}
