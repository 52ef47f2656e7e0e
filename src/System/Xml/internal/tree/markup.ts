// Nodes as text.
import { StringWriter } from "../../../IO/StringWriter.js";
import { XmlTextWriter } from "../../XmlTextWriter.js";
import type { XmlWriter } from "../../XmlWriter.js";

/** A node may have a prefix and no namespace, which no text can say. This writer then leaves the prefix out. */
export class TreeWriter extends XmlTextWriter {
  override WriteStartElement(...name: (string | null | undefined)[]): void {
    super.WriteStartElement(...writable(name));
  }

  override WriteStartAttribute(...name: (string | null | undefined)[]): void {
    super.WriteStartAttribute(...writable(name));
  }
}

function writable(name: (string | null | undefined)[]): [string | null, string, string | null] {
  const [prefix, localName, ns] = name.length > 2 ? name : [null, ...name];
  return [ns === "" ? "" : (prefix ?? null), localName as string, ns ?? null];
}

export function markupOf(write: (writer: XmlWriter) => void): string {
  const text = new StringWriter();
  write(new TreeWriter(text));
  return text.ToString();
}
