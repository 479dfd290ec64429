/** @noResolution */
declare module "io" {
  const EOF: GoError;
}
