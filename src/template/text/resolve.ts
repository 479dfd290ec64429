// Replaces a template's variables with their text, so that only text and stops remain.
import { failed, type Result, type Status } from "../../result";
import { join } from "../../text/native";
import { MAX_STOPS, TOO_MANY_STOPS } from "./limits";
import type { Node, StopNode, VariableNode } from "./syntax";
import { applyTransform, type Budget } from "./transform";

export type ResolvedNode = string | Value | Occurrence;

/** A variable's text. It is kept apart from the template's text, since it is indented differently. */
export interface Value {
  kind: "value";
  text: string;
  isSelection: boolean;
}

export function isOccurrence(node: ResolvedNode): node is Occurrence {
  return typeof node !== "string" && node.kind === "stop";
}

export function plainText(node: string | Value): string {
  return typeof node === "string" ? node : node.text;
}

/** One place where a stop's number is written. `$1 ${1:a}` has two occurrences of stop 1. */
export interface Occurrence extends Omit<StopNode, "children"> {
  children: ResolvedNode[];
}

/** @noSelf */
export interface Values {
  /** Undefined for an unknown variable. */
  variable: (name: string) => Result<string | undefined>;
  budget: Budget;
}

interface Resolution {
  values: Values;
  stops: number;
  bytes: number;
  highestNumber: number;
  /** The occurrences of each unknown variable, in the order in which they first appear. */
  unknown: Occurrence[][];
  unknownByText: LuaMap<string, Occurrence[]>;
}

/** Unknown variables with the same name and text mirror each other. */
function noteUnknown({ unknown, unknownByText }: Resolution, name: string, occurrence: Occurrence): void {
  const texts = occurrence.children.flatMap((child) => (isOccurrence(child) ? [] : [plainText(child)]));
  const key = `${name}:${texts.length === occurrence.children.length ? join(texts, "") : tostring(occurrence)}`;
  const linked = unknownByText.get(key) ?? [];
  if (linked.push(occurrence) === 1) unknown.push(linked);
  unknownByText.set(key, linked);
}

function addStop(resolution: Resolution, node: StopNode | VariableNode, into: ResolvedNode[]): Status {
  if (++resolution.stops > MAX_STOPS) return TOO_MANY_STOPS;
  const isStop = node.kind === "stop";
  const occurrence: Occurrence = isStop ? { ...node, children: [] } : { kind: "stop", number: 0, children: [] };
  into.push(occurrence);
  resolution.highestNumber = Math.max(resolution.highestNumber, occurrence.number);
  const failure = addAll(
    resolution,
    isStop || node.children.length > 0 ? node.children : [node.name],
    occurrence.children,
  );
  // In `${1:$EMPTY}` the default is empty, but still makes this the occurrence to edit.
  if (node.children.length > 0 && occurrence.children.length === 0) occurrence.children.push("");
  if (!isStop) noteUnknown(resolution, node.name, occurrence);
  return failure;
}

function addVariable(resolution: Resolution, node: VariableNode, into: ResolvedNode[]): Status {
  const { variable, budget } = resolution.values;
  const value = variable(node.name);
  if (failed(value)) return value;
  if (value === undefined) return addStop(resolution, node, into);
  const text = node.transform === undefined ? value : applyTransform(node.transform, value, budget);
  if (failed(text)) return text;
  if (text === "") return addAll(resolution, node.children, into);
  resolution.bytes += text.length;
  const isSelection = node.name === "TM_SELECTED_TEXT" || node.name === "SELECTION";
  into.push(node.transform === undefined || isSelection ? { kind: "value", text, isSelection } : text);
  return resolution.bytes > budget.bytes ? budget.tooLarge : undefined;
}

function addAll(resolution: Resolution, nodes: Node[], into: ResolvedNode[]): Status {
  for (const node of nodes) {
    if (typeof node === "string") {
      into.push(node);
      continue;
    }
    const failure = node.kind === "stop" ? addStop(resolution, node, into) : addVariable(resolution, node, into);
    if (failure !== undefined) return failure;
  }
  return undefined;
}

/** An unknown variable becomes a stop, after the numbered ones. */
export function resolveVariables(nodes: Node[], values: Values): Result<ResolvedNode[]> {
  const resolution: Resolution = {
    values,
    stops: 0,
    bytes: 0,
    highestNumber: 0,
    unknown: [],
    unknownByText: new LuaMap(),
  };
  const resolved: ResolvedNode[] = [];
  const failure = addAll(resolution, nodes, resolved);
  resolution.unknown.forEach((linked, index) => {
    for (const occurrence of linked) occurrence.number = resolution.highestNumber + index + 1;
  });
  return failure ?? resolved;
}
