// Which panes show which files.
import type { BufPane } from "micro";
import { resolve } from "../../disk/path";
import { failed } from "../../result";
import { isSamePath } from "../../store/engine/open-copies";
import type { OpenFile } from "../../store/model/stash";
import { fs } from "../../system/file-system";
import { allPanes } from "./panes";

export interface FilePane extends OpenFile {
  pane: BufPane;
}

/** The panes, in any tab, that show a file. */
export function filePanes(): FilePane[] {
  return allPanes().flatMap((pane) => {
    const buffer = pane.Buf;
    const real = buffer.Path === "" || buffer.Type.Scratch ? undefined : resolve(fs, buffer.AbsPath);
    return real === undefined || failed(real) ? [] : [{ pane, real, isModified: buffer.Modified() }];
  });
}

export function panesShowing(real: string): BufPane[] {
  return filePanes().flatMap((file) => (isSamePath(fs, file.real, real) ? [file.pane] : []));
}
