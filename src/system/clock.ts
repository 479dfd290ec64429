// The time, from Go.
import * as time from "time";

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

/** Waits one to five milliseconds. The clock's last digits serve as a random number. */
export function sleep(): void {
  time.Sleep(MILLISECOND + (time.Now().Nanosecond() % 4001) * 1000);
}
