// Borrowing the info bar, and leaving it as it was.
import * as micro from "micro";

/** Returns the function that brings the present message back. */
export function rememberMessage(): () => void {
  const bar = micro.InfoBar();
  const { Msg, HasMessage, HasError } = bar;
  return () => {
    [bar.Msg, bar.HasMessage, bar.HasError] = [Msg, HasMessage, HasError];
  };
}
