// The names of elements and attributes, and the prefixes that are in force at a node.
import { ArgumentException } from "../../../ArgumentException.js";
import { describe } from "../../../internal/runtime/describe.js";
import { checkString } from "../../../internal/runtime/guards.js";
import type { XmlElement } from "../../XmlElement.js";
import { XmlException } from "../../XmlException.js";
import type { XmlNode } from "../../XmlNode.js";
import { XmlNodeType } from "../../XmlNodeType.js";
import { describeCharacter, splitName, tokenEnd, XML_NAMESPACE, XMLNS_NAMESPACE } from "../syntax/characters.js";
import { attributeList, parent } from "./links.js";

/** As in .NET, a name may start with any character that it may hold. */
export function checkNodeName(name: string): void {
  const end = name.includes(":") ? name.indexOf(":") : tokenEnd(name, 0);
  if (end < name.length)
    throw new XmlException(`The name ${describe(name)} must not hold ${describeCharacter(name[end])}.`);
}

/** Reads `(name)`, `(qualifiedName, namespaceURI)` or `(prefix, localName, namespaceURI)`. */
export function nameArguments(args: readonly unknown[]): [prefix: string, localName: string, ns: string | undefined] {
  const [name, second, third] = args as (string | null | undefined)[];
  const [prefix, localName] = args.length > 2 ? [name ?? "", second ?? ""] : splitName(name ?? "");
  checkString(prefix, "prefix");
  checkString(localName, "localName");
  checkNodeName(prefix);
  checkNodeName(localName);
  if (localName === "") throw new ArgumentException("The local name of an element or an attribute must not be empty.");
  return [prefix, localName, args.length === 1 ? undefined : ((args.length > 2 ? third : second) ?? "")];
}

/** The namespace that XML fixes for an attribute of this name, or an empty string. */
export function reservedNamespace(prefix: string, localName: string): string {
  return (prefix || localName) === "xmlns" ? XMLNS_NAMESPACE : prefix === "xml" ? XML_NAMESPACE : "";
}

/** What the node and the elements around it declare or imply, innermost first. */
export function* bindingsAt(node: XmlNode): Generator<[prefix: string, ns: string]> {
  yield ["xml", XML_NAMESPACE];
  yield ["xmlns", XMLNS_NAMESPACE];
  for (let at: XmlNode | null = node; at; at = at[parent]) {
    if (at.NodeType !== XmlNodeType.Element) continue;
    for (const { Prefix, LocalName, NamespaceURI, Value } of (at as XmlElement)[attributeList]) {
      if (NamespaceURI === XMLNS_NAMESPACE) yield [Prefix && LocalName, Value];
      else if (Prefix !== "") yield [Prefix, NamespaceURI];
    }
    yield [at.Prefix, at.NamespaceURI];
  }
}

export function namespaceAt(node: XmlNode, wanted: string): string | null {
  for (const [prefix, ns] of bindingsAt(node)) if (prefix === wanted) return ns;
  return null;
}

export function prefixAt(node: XmlNode, wanted: string): string | null {
  for (const [prefix, ns] of bindingsAt(node)) if (ns === wanted) return prefix;
  return null;
}

/** The value of the nearest attribute of this name, on the node or around it. */
export function inherited(node: XmlNode, name: "xml:lang" | "xml:space"): string | undefined {
  for (let at: XmlNode | null = node; at; at = at[parent]) {
    const attribute = at.NodeType === XmlNodeType.Element ? (at as XmlElement).GetAttributeNode(name) : null;
    if (attribute) return attribute.Value;
  }
  return undefined;
}
