// A parsed template.

export type Node = string | StopNode | VariableNode;

/** `$1`, `${1:default}`, `${1|a,b|}` or `${1/regex/format/}`. */
export interface StopNode {
  kind: "stop";
  number: number;
  children: Node[];
  choices?: string[];
  transform?: Transform;
}

/** `$NAME`, `${NAME:default}` or `${NAME/regex/format/}`. */
export interface VariableNode {
  kind: "variable";
  name: string;
  children: Node[];
  transform?: Transform;
}

export interface Transform {
  regex: string;
  format: (string | Group)[];
  options: string;
}

/** A group of the match in a format: `$1`, `${1:/upcase}`, `${1:+if}`, `${1:-else}` or `${1:?if:else}`. */
export interface Group {
  number: number;
  letterCase?: string;
  ifMatched?: string;
  ifEmpty?: string;
}
