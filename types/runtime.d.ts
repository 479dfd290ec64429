/** @noResolution */
declare module "runtime" {
  const GOOS: string;
}
