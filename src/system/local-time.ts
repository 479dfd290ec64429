// Dates and times in the user's time zone. On Android Go takes UTC for the local zone, so Stash has to find it.
import * as shell from "micro/shell";
import * as go from "os";
import { GOOS } from "runtime";
import * as time from "time";
import { trim } from "../text/native";
import { afterLast, skip } from "../text/strings";
import { sleep } from "./clock";

/** How long to wait for `getprop`: about 0.4 seconds in all. */
const MAX_SLEEPS = 120;

const android: { hasLooked: boolean; zone?: time.Location } = { hasLooked: false };

function zoneNamed(name: string): time.Location | undefined {
  if (name === "" || name === "Local") return undefined;
  const [zone, error] = time.LoadLocation(name);
  return error === undefined ? zone : undefined;
}

/**
 * Starts the only process that Stash ever does. Micro reports a job's end only after the current key, so this watches
 * the job for a short time. An answer that comes later still serves the next date.
 */
function askSystem(): void {
  const takeAnswer = (output: string): void => {
    android.zone = zoneNamed(trim(output));
  };
  const job = shell.JobSpawn("getprop", ["persist.sys.timezone"], undefined, undefined, (output) => {
    takeAnswer(output);
  });
  const hasAnswered = (): boolean => job.ProcessState !== undefined && job.Stdout.Len() > 0;
  for (let sleeps = 0; sleeps < MAX_SLEEPS && job.Err === undefined && !hasAnswered(); sleeps++) sleep();
  if (hasAnswered()) takeAnswer(job.Stdout.String());
}

function zoneOnAndroid(): time.Location | undefined {
  if (GOOS !== "android" || android.hasLooked) return android.zone;
  android.hasLooked = true;
  android.zone = zoneNamed(skip(go.Getenv("TZ"), ":"));
  if (android.zone === undefined) askSystem();
  return android.zone;
}

/** If false, the times here are in UTC, and the user should be told. */
export function isZoneKnown(): boolean {
  return GOOS !== "android" || zoneOnAndroid() !== undefined;
}

/** `layout` is one of Go's `time` package. */
export function formatTime(seconds: number, layout: string): string {
  const [moment, zone] = [time.Unix(seconds, 0), zoneOnAndroid()];
  return (zone === undefined ? moment : moment.In(zone)).Format(layout);
}

/** A name such as `Europe/Berlin`, or else an abbreviation. Go calls the system's zone "Local", so its link is read. */
export function timeZone(): string {
  const name = (zoneOnAndroid() ?? time.Now().Location()).String();
  if (name !== "Local") return name;
  const [link, error] = go.Readlink("/etc/localtime");
  return error === undefined && link.includes("zoneinfo/") ? afterLast(link, "zoneinfo/") : time.Now().Format("MST");
}
