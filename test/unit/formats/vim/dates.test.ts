import { expect, test } from "vitest";
import { source } from "../../../support/lua";
import { expansionOf } from "../../../support/template";

const { convertBody } = source("formats/vim/body");

/** Thursday, 5 March 2026, 07:08:09 at UTC+05:30. */
const NOW = {
  CURRENT_YEAR: "2026",
  CURRENT_YEAR_SHORT: "26",
  CURRENT_MONTH: "03",
  CURRENT_MONTH_NAME: "March",
  CURRENT_MONTH_NAME_SHORT: "Mar",
  CURRENT_DATE: "05",
  CURRENT_DAY_NAME: "Thursday",
  CURRENT_DAY_NAME_SHORT: "Thu",
  CURRENT_HOUR: "07",
  CURRENT_MINUTE: "08",
  CURRENT_SECOND: "09",
  CURRENT_SECONDS_UNIX: "1772674689",
  CURRENT_TIMEZONE_OFFSET: "+05:30",
};

// The texts are what GNU's `date` prints for that moment.
test.each([
  ["%a %A %b %B %h", "Thu Thursday Mar March Mar"],
  ["%C %y %Y %m %d %e", "20 26 2026 03 05  5"],
  ["%D %F", "03/05/26 2026-03-05"],
  ["%H %k %M %S %R %T %s", "07  7 08 09 07:08 07:08:09 1772674689"],
  ["%z %:z", "+0530 +05:30"],
  ["%-d.%-m. %-H", "5.3. 7"],
  ["%%F%n%t}", "%F\n\t}"],
])("strftime's %s gives %j", (format, text) => {
  const { body, losses } = convertBody(`\`!v strftime("${format}")\``, "UltiSnips");
  expect([expansionOf(body, NOW).text, losses]).toEqual([text, []]);
});

test.each([
  ...[..."gGIjlpPruUVwWxXZ", "Ey", "Od", "_d", "^a", "3N", ""].map((directive) => `!v strftime("%${directive}")`),
  '!v strftime("%Y\\n")',
  "date +%Y;ls",
  'date +"$USER"',
])("%s is reported as code that is not run", (code) => {
  expect(convertBody(`\`${code}\``, "UltiSnips").losses).toEqual([expect.stringMatching(/^its code is not run/)]);
});
