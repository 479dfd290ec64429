// Pasting templates in end-to-end tests.
import type { Editor, Setup } from "./editor";

/** Starts Micro, pastes a template with this body, and gives the message. */
export async function paste(micro: Editor, body: string, setup: Setup = {}): Promise<string> {
  await micro.open({ ...setup, snippets: { t: `#!template\n${body}`, ...setup.snippets } });
  return micro.run("p> t");
}

/** Waits until exactly these runs of text are underlined on the screen. */
export async function expectUnderlined(micro: Editor, expected: string[]): Promise<void> {
  await micro.terminal.until(() => {
    const lines = micro.terminal.lines().map((_, y) => {
      const line = micro.terminal.cells().getLine(y);
      const cells = Array.from({ length: line?.length ?? 0 }, (_, x) => line?.getCell(x));
      return cells.map((cell) => (cell?.isUnderline() ? cell.getChars() : "\n")).join("");
    });
    const found = lines.join("\n").split("\n").filter(Boolean);
    if (found.join("|") !== expected.join("|")) throw new Error(`Underlined: ${found.join("|")}`);
  });
}
