// Writes what a reader is on.
import { XmlNodeType } from "../../XmlNodeType.js";
import type { XmlReader } from "../../XmlReader.js";
import type { XmlWriter } from "../../XmlWriter.js";

/** Writes the current node alone: for an element, only its start tag. */
export function copyNode(reader: XmlReader, writer: XmlWriter, withDefaults: boolean): void {
  switch (reader.NodeType) {
    case XmlNodeType.Element:
      writer.WriteStartElement(reader.Prefix, reader.LocalName, reader.NamespaceURI);
      writer.WriteAttributes(reader, withDefaults);
      if (reader.IsEmptyElement) writer.WriteEndElement();
      break;
    case XmlNodeType.EndElement:
      writer.WriteFullEndElement();
      break;
    case XmlNodeType.Text:
      writer.WriteString(reader.Value);
      break;
    case XmlNodeType.Whitespace:
    case XmlNodeType.SignificantWhitespace:
      writer.WriteWhitespace(reader.Value);
      break;
    case XmlNodeType.CDATA:
      writer.WriteCData(reader.Value);
      break;
    case XmlNodeType.EntityReference:
      writer.WriteEntityRef(reader.Name);
      break;
    case XmlNodeType.XmlDeclaration:
    case XmlNodeType.ProcessingInstruction:
      writer.WriteProcessingInstruction(reader.Name, reader.Value);
      break;
    case XmlNodeType.DocumentType:
      writer.WriteDocType(reader.Name, reader.GetAttribute("PUBLIC"), reader.GetAttribute("SYSTEM"), reader.Value);
      break;
    case XmlNodeType.Comment:
      writer.WriteComment(reader.Value);
  }
}

export function copyAttribute(reader: XmlReader, writer: XmlWriter): void {
  writer.WriteStartAttribute(reader.Prefix, reader.LocalName, reader.NamespaceURI);
  copyAttributeValue(reader, writer);
  writer.WriteEndAttribute();
}

export function copyAttributeValue(reader: XmlReader, writer: XmlWriter): void {
  while (reader.ReadAttributeValue()) copyNode(reader, writer, false);
}
