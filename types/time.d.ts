/** @noResolution */
declare module "time" {
  interface Time {
    Unix(): number;
    /** Lua's numbers keep it to about a microsecond. */
    UnixNano(): number;
    After(other: Time): boolean;
    Nanosecond(): number;
    Location(): { String(): string };
    Format(layout: string): string;
  }

  function Now(): Time;
  function Unix(seconds: number, nanoseconds: number): Time;
  function Sleep(nanoseconds: number): void;
}
