// The time, from Go.
import * as go from "os";
import * as time from "time";
import { afterLast } from "../text/strings";

const MILLISECOND = 1000000;

export function now(): number {
  return time.Now().Unix();
}

export function inMilliseconds(moment: time.Time): number {
  return Math.floor(moment.UnixNano() / MILLISECOND);
}

export function nowInMilliseconds(): number {
  return inMilliseconds(time.Now());
}

export function middleOfSecond(seconds: number): time.Time {
  return time.Unix(seconds, 500 * MILLISECOND);
}

/** Local time, in a layout of Go's `time` package. */
export function formatTime(seconds: number, layout: string): string {
  return time.Unix(seconds, 0).Format(layout);
}

/** A name such as `Europe/Berlin`, or else an abbreviation. Go calls the system's zone "Local", so its link is read. */
export function timeZone(): string {
  const name = time.Now().Location().String();
  if (name !== "Local") return name;
  const [link, error] = go.Readlink("/etc/localtime");
  return error === undefined && link.includes("zoneinfo/") ? afterLast(link, "zoneinfo/") : time.Now().Format("MST");
}

/** Waits one to five milliseconds. The clock's last digits serve as a random number. */
export function sleep(): void {
  time.Sleep(MILLISECOND + (time.Now().Nanosecond() % 4001) * 1000);
}
