// Restores the sizes and scroll positions of panes. Micro evens them out whenever a split opens or closes.
import type { Node, Rectangle, Tab } from "micro";
import { toArray } from "../../system/slice";
import { panesOf } from "./panes";

/** Micro's kind of a node whose children lie one above the other. */
const STACKED = 0;

type Rectangles = LuaMap<number, Rectangle>;

/** Where the panes under a node used to start and end along one axis. Undefined if one of them is new. */
function formerSpan(node: Node, former: Rectangles, stacked: boolean): { start: number; end: number } | undefined {
  const children = toArray(node.Children());
  if (children.length === 0) {
    const box = former.get(node.ID());
    if (box === undefined) return undefined;
    return stacked ? { start: box.Y, end: box.Y + box.H } : { start: box.X, end: box.X + box.W };
  }
  const first = formerSpan(children[0], former, stacked);
  const last = formerSpan(children[children.length - 1], former, stacked);
  return first === undefined || last === undefined ? undefined : { start: first.start, end: last.end };
}

/** Sizes a node's children in their former proportions. Their former sizes may not fit, if the terminal was resized. */
function arrange(node: Node, former: Rectangles): void {
  const stacked = node.Kind === STACKED;
  const children = toArray(node.Children());
  const spans = children.map((child) => formerSpan(child, former, stacked) ?? { start: 0, end: 0 });
  const total = spans.reduce((sum, { start, end }) => sum + end - start, 0);
  if (children.length === 0 || spans.some(({ start, end }) => end <= start)) return;

  let covered = 0;
  let used = 0;
  for (const index of $range(0, children.length - 1)) {
    const child = children[index];
    covered += spans[index].end - spans[index].start;
    const size = Math.round((covered / total) * (stacked ? node.H : node.W)) - used;
    child.X = stacked ? node.X : node.X + used;
    child.Y = stacked ? node.Y + used : node.Y;
    child.W = stacked ? node.W : size;
    child.H = stacked ? size : node.H;
    used += size;
  }
  // Resizing to the same size makes Micro store the proportions, which it uses when the terminal is resized.
  children[0].ResizeSplit(stacked ? children[0].H : children[0].W);
  for (const child of children) arrange(child, former);
}

/** Returns a function that restores the present sizes and scroll positions of a tab's panes. */
export function rememberSizes(tab: Tab): () => void {
  const former: Rectangles = new LuaMap();
  for (const pane of toArray(tab.Panes)) {
    const node = tab.Node.GetNode(pane.ID());
    if (node !== undefined) former.set(pane.ID(), { X: node.X, Y: node.Y, W: node.W, H: node.H });
  }
  const scrolls = panesOf(tab).map((pane) => {
    const { Line, Row } = pane.GetView().StartLine;
    return { pane, buffer: pane.Buf, start: { Line, Row } };
  });
  return () => {
    arrange(tab.Node, former);
    tab.Resize();
    for (const { pane, buffer, start } of scrolls) {
      if (pane.Buf === buffer && start.Line < buffer.LinesNum()) pane.GetView().StartLine = start;
    }
  };
}
