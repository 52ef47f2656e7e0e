// The XML declaration.
import { describe } from "../../../internal/runtime/describe.js";
import { XmlNodeType } from "../../XmlNodeType.js";
import { ReadNode } from "../reading/source.js";
import { trimSpace } from "./characters.js";
import type { Scanner } from "./scanner.js";

/** Reads what follows `<?xml`, up to and with `?>`. Its settings become the node's attributes. */
export function readXmlDeclaration(scanner: Scanner): ReadNode {
  const offset = scanner.at - "xml".length;
  const attributes: ReadNode[] = [];
  const start = scanner.at;
  for (const name of ["version", "encoding", "standalone"]) {
    const before = scanner.at;
    if (scanner.skipSpace() && scanner.take(name)) attributes.push(readSetting(name, scanner));
    else if (name === "version") throw scanner.unexpected("'version'");
    else scanner.at = before;
  }
  const node = new ReadNode(
    XmlNodeType.XmlDeclaration,
    "xml",
    trimSpace(scanner.text.slice(start, scanner.at)),
    0,
    offset,
  );
  node.attributes = attributes;
  scanner.skipSpace();
  scanner.expect("?>");
  return node;
}

function readSetting(name: string, scanner: Scanner): ReadNode {
  const offset = scanner.at - name.length;
  scanner.skipSpace();
  scanner.expect("=");
  scanner.skipSpace();
  const start = scanner.at;
  const value = scanner.quoted();
  if ((name === "version" && !value.startsWith("1.0")) || (name === "standalone" && value !== "yes" && value !== "no"))
    throw scanner.fault(`The declaration's ${name} cannot be ${describe(value)}.`, start + 1);
  const node = new ReadNode(XmlNodeType.Attribute, name, value, 1, offset);
  node.quote = scanner.text.charAt(start);
  return node;
}
