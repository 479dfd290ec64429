// Making and listing clips in end-to-end tests.
import { KEY, lua, type Editor } from "./editor";

/** Replaces the buffer's text with each of these in turn, and copies it. */
export async function copy(micro: Editor, ...texts: string[]): Promise<void> {
  for (const text of texts) {
    await micro.evaluate(`pane.Buf:Replace(pane.Buf:Start(), pane.Buf:End(), ${lua(text)})`);
    micro.type(KEY.selectAll, KEY.copy);
    await micro.settle();
  }
}

/** The texts of the clips, as the list previews them. */
export async function clipsIn(micro: Editor): Promise<string[]> {
  await micro.run("c>");
  const count = Number(/(\d+) of/.exec(await micro.evaluate("return pane.Buf:Line(0)"))?.[1]);
  const texts: string[] = [];
  while (texts.length < count) {
    texts.push(await micro.evaluate("local panes = micro.CurTab().Panes return textOf(panes[#panes].Buf)"));
    micro.type(KEY.down);
  }
  micro.type(KEY.quit);
  await micro.settle();
  return texts;
}
