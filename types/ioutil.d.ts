/** @noResolution */
declare module "io/ioutil" {
  function ReadAll(reader: GoReader): GoResult<GoBytes>;
  function WriteFile(path: string, bytes: string, mode: number): GoError | undefined;
}
