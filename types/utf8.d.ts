/** @noResolution */
declare module "unicode/utf8" {
  function ValidString(text: string): boolean;
}
