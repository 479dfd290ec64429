/** @noResolution */
declare module "micro/util" {
  function String(bytes: GoBytes): string;
  function CharacterCountInString(text: string): number;
  function IsWordChar(character: string): boolean;
}
