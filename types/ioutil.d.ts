/** @noResolution */
declare module "io/ioutil" {
  function WriteFile(path: string, bytes: string, mode: number): GoError | undefined;
}
