/** @noResolution */
declare module "regexp" {
  interface Regexp {
    /** For each match, the start and end of it and of each group. */
    FindAllStringSubmatchIndex(text: string, limit: number): GoSlice<GoSlice<number>> | undefined;
  }

  function Compile(regex: string): GoResult<Regexp>;
}
