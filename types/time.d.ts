/** @noResolution */
declare module "time" {
  interface Location {
    String(): string;
  }

  interface Time {
    Unix(): number;
    /** Lua's numbers keep it to about a microsecond. */
    UnixNano(): number;
    After(other: Time): boolean;
    Nanosecond(): number;
    Location(): Location;
    In(zone: Location): Time;
    Format(layout: string): string;
  }

  function Now(): Time;
  function Unix(seconds: number, nanoseconds: number): Time;
  function LoadLocation(name: string): GoResult<Location>;
  function Sleep(nanoseconds: number): void;
}
