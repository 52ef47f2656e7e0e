// The core library of XPath 1.0.
import { collapseSpace } from "../../internal/syntax/characters.js";
import { owner } from "../../internal/tree/links.js";
import { inherited } from "../../internal/tree/names.js";
import type { XmlNode } from "../../XmlNode.js";
import { XPathException } from "../XPathException.js";
import { inDocumentOrder, localNameOf, nameOf, namespaceOf, stringValueOf } from "./model.js";
import { toBoolean, toNodes, toNumber, toText, type Focus, type Value } from "./values.js";

type Body = (focus: Focus, ...args: Value[]) => Value;
type Definition = readonly [least: number, most: number, body: Body];

const ofText = (body: (text: string) => Value): Definition => [0, 1, ({ node }, value = [node]) => body(toText(value))];
const ofTexts = (count: number, body: (...texts: string[]) => Value): Definition => [
  count,
  count,
  (_, ...args) => body(...args.map(toText)),
];
const ofNumber = (body: (number: number) => number): Definition => [1, 1, (_, value) => body(toNumber(value))];
const ofNode = (body: (node: XmlNode) => string): Definition => [
  0,
  1,
  ({ node }, value = [node]) => toNodes(value).slice(0, 1).map(body).join(""),
];

const FUNCTIONS = new Map<string, Definition>(
  Object.entries<Definition>({
    last: [0, 0, ({ size }) => size],
    position: [0, 0, ({ position }) => position],
    count: [1, 1, (_, nodes) => toNodes(nodes).length],
    id: [1, 1, elementsById],
    "local-name": ofNode(localNameOf),
    "namespace-uri": ofNode(namespaceOf),
    name: ofNode(nameOf),
    string: ofText((text) => text),
    concat: [2, Infinity, (_, ...args) => args.map(toText).join("")],
    "starts-with": ofTexts(2, (text, part) => text.startsWith(part)),
    contains: ofTexts(2, (text, part) => text.includes(part)),
    "substring-before": ofTexts(2, (text, part) => text.slice(0, Math.max(text.indexOf(part), 0))),
    "substring-after": ofTexts(2, (text, part) =>
      text.includes(part) ? text.slice(text.indexOf(part) + part.length) : "",
    ),
    substring: [2, 3, substring],
    "string-length": ofText((text) => text.length),
    "normalize-space": ofText(collapseSpace),
    translate: ofTexts(3, (text, from, to) =>
      text.replace(/./gs, (char) => (from.includes(char) ? to.charAt(from.indexOf(char)) : char)),
    ),
    boolean: [1, 1, (_, value) => toBoolean(value)],
    not: [1, 1, (_, value) => !toBoolean(value)],
    true: [0, 0, () => true],
    false: [0, 0, () => false],
    lang: [
      1,
      1,
      ({ node }, wanted) =>
        `${inherited(node, "xml:lang") ?? ""}-`.toLowerCase().startsWith(`${toText(wanted).toLowerCase()}-`),
    ],
    number: [0, 1, ({ node }, value = [node]) => toNumber(value)],
    sum: [1, 1, (_, nodes) => toNodes(nodes).reduce((total, node) => total + toNumber([node]), 0)],
    floor: ofNumber(Math.floor),
    ceiling: ofNumber(Math.ceil),
    round: ofNumber(Math.round),
  }),
);

export function checkCall(name: string, count: number): void {
  const [least, most] = FUNCTIONS.get(name) ?? [];
  if (least === undefined || most === undefined) throw new XPathException(`XPath 1.0 has no function "${name}".`);
  if (count < least || count > most)
    throw new XPathException(`The function "${name}" does not take ${count} arguments.`);
}

export const callFunction = (name: string, focus: Focus, args: Value[]): Value =>
  (FUNCTIONS.get(name) as Definition)[2](focus, ...args);

function substring(_: Focus, text: Value, from: Value, length?: Value): string {
  const start = Math.round(toNumber(from)) - 1;
  const end = length === undefined ? Infinity : start + Math.round(toNumber(length));
  return start < end ? toText(text).slice(Math.max(start, 0), Math.max(end, 0)) : "";
}

function elementsById({ node }: Focus, ids: Value): Value {
  const text = typeof ids === "object" ? ids.map(stringValueOf).join(" ") : toText(ids);
  return inDocumentOrder(
    collapseSpace(text)
      .split(" ")
      .map((id) => node[owner].GetElementById(id))
      .filter((each) => each !== null),
  );
}
