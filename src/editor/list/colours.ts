// Draws styled lines into a buffer.
import type { Buffer } from "micro/buffer";
import type { StyledText } from "../../search/row";
import { characterCount, join } from "../../text/native";
import { groupOf } from "../buffers/colour-groups";
import { setText } from "../buffers/scratch";

export function drawLines(buffer: Buffer, lines: StyledText[][]): void {
  const texts = lines.map((spans) => spans.reduce((text, span) => text + span.text, ""));
  setText(buffer, join(texts, "\n"));
  lines.forEach((spans, y) => {
    const starts: Record<number, number> = {};
    let column = 0;
    for (const { text, style } of spans) {
      starts[column] = groupOf(style);
      column += characterCount(text);
    }
    buffer.SetMatch(y, starts);
  });
}
