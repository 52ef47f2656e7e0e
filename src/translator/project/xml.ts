import type * as Saxes from "saxes";
import { requireInstalled } from "../../System/internal/runtime/installed.js";
import { limits } from "../source/limits.js";
import { positionOf } from "../source/lines.js";
import type { SourceFile, Span } from "../source/source-file.js";
import { TranslationError } from "../source/translation-error.js";

export interface Element {
  readonly name: string;
  readonly attributes: Readonly<Partial<Record<string, string>>>;
  readonly children: Element[];
  readonly span: Span;
  text: string;
}

/** Slips that Visual Studio let pass, and that leave the structure whole. */
const harmless = /duplicate attribute|undefined entity|disallowed character\.|XML declaration/;

/** The root element. Entities that a document defines are not expanded. */
export function parseXml(file: SourceFile): Element {
  const { SaxesParser } = requireInstalled("saxes") as typeof Saxes;
  const parser = new SaxesParser<{ position: false; xmlns?: false }>({ position: false });
  const top: Element = { name: "", attributes: {}, children: [], span: { file, start: 0, end: 0 }, text: "" };
  const open = [top];
  const refuse = (cause: string): never => {
    const { line, column } = positionOf(file, Math.min(parser.position, file.text.length));
    throw new TranslationError(`${file.path}:${line}:${column}: This project file is not valid XML: ${cause}`);
  };
  const addText = (text: string): void => {
    (open.at(-1) as Element).text += text;
  };
  parser.on("error", ({ message }) => {
    if (!harmless.test(message)) refuse(message);
  });
  parser.on("opentag", ({ name, attributes }) => {
    if (open.length > limits.nesting) refuse(`it is nested more than ${limits.nesting} deep.`);
    const span = { file, start: file.text.lastIndexOf("<", parser.position - 1), end: parser.position };
    const element: Element = { name, attributes, children: [], span, text: "" };
    open.at(-1)?.children.push(element);
    open.push(element);
  });
  parser.on("closetag", () => open.pop());
  parser.on("text", addText);
  parser.on("cdata", addText);
  parser.write(file.text).close();
  return top.children[0] ?? refuse("it is empty.");
}

export const childrenNamed = (parent: Element | undefined, name: string): Element[] =>
  parent?.children.filter((child) => child.name === name) ?? [];

export const descendantsNamed = (parent: Element, name: string): Element[] =>
  parent.children.flatMap((child) => [...(child.name === name ? [child] : []), ...descendantsNamed(child, name)]);
