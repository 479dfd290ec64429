/** @noResolution */
declare module "regexp" {
  interface Regexp {
    /** The start and end of the first match and of each of its groups. */
    FindStringSubmatchIndex(text: string): GoSlice<number> | undefined;
    MatchString(text: string): boolean;
  }

  function Compile(regex: string): GoResult<Regexp>;
}
