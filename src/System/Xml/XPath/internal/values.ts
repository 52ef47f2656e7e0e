// XPath's four types, and how they convert and compare.
import { Double } from "../../../Double.js";
import { CultureInfo } from "../../../Globalization/CultureInfo.js";
import { describe } from "../../../internal/runtime/describe.js";
import { trimSpace } from "../../internal/syntax/characters.js";
import type { XmlNode } from "../../XmlNode.js";
import { XPathException } from "../XPathException.js";
import { stringValueOf } from "./model.js";

/** Nodes are in document order. */
export type Value = string | number | boolean | readonly XmlNode[];

export interface Focus {
  readonly node: XmlNode;
  readonly position: number;
  readonly size: number;
}

export const toBoolean = (value: Value): boolean => (typeof value === "object" ? value.length > 0 : Boolean(value));

export function toText(value: Value): string {
  if (typeof value === "object") return value[0] ? stringValueOf(value[0]) : "";
  return typeof value === "number" ? Double.ToString(value, "R", CultureInfo.InvariantCulture) : String(value);
}

export function toNumber(value: Value): number {
  if (typeof value === "number" || typeof value === "boolean") return Number(value);
  const text = trimSpace(toText(value));
  return /^[+-]?(?:\d+(?:\.\d*)?|\.\d+|Infinity)$/.test(text) ? Number(text) : NaN;
}

export function toNodes(value: Value): readonly XmlNode[] {
  if (typeof value !== "object")
    throw new XPathException(`Expected an expression that gives nodes, but it gives ${describe(value)}.`);
  return value;
}

/** A set of nodes compares by the text of each, and it is enough that one does. */
export function compare(operator: string, left: Value, right: Value): boolean {
  const hasBoolean = typeof left === "boolean" || typeof right === "boolean";
  const items = (value: Value): (string | number | boolean)[] =>
    typeof value !== "object" ? [value] : hasBoolean ? [toBoolean(value)] : value.map(stringValueOf);
  const others = items(right);
  return items(left).some((a) => others.some((b) => compareItems(operator, a, b)));
}

function compareItems(operator: string, a: Value, b: Value): boolean {
  if (operator === "=" || operator === "!=") {
    const types = [typeof a, typeof b];
    const convert = types.includes("boolean") ? toBoolean : types.includes("number") ? toNumber : toText;
    return (convert(a) === convert(b)) === (operator === "=");
  }
  const [low, high] = (operator.startsWith("<") ? [a, b] : [b, a]).map(toNumber) as [number, number];
  return operator.endsWith("=") ? low <= high : low < high;
}
