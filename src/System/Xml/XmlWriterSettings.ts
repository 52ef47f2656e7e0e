import { profile } from "../internal/runtime/profile.js";
import { fullName } from "../internal/runtime/symbols.js";
import { Object as SystemObject } from "../Object.js";
import { Encoding } from "../Text/Encoding.js";
import { ConformanceLevel } from "./ConformanceLevel.js";
import { NamespaceHandling } from "./NamespaceHandling.js";
import { NewLineHandling } from "./NewLineHandling.js";

/** How `XmlWriter.Create` writes. The writer takes a copy, so later changes do not reach it. */
export class XmlWriterSettings extends SystemObject {
  static override [fullName] = "System.Xml.XmlWriterSettings";

  /** Whether a character that XML does not allow throws, or else is written as a reference. */
  CheckCharacters = true;
  /** Whether closing the writer closes its stream or TextWriter. */
  CloseOutput = false;
  /** Whether the output must be a whole document. */
  ConformanceLevel: ConformanceLevel = ConformanceLevel.Document;
  /** The encoding of a file or a stream. By default it is UTF-8 with a byte order mark. */
  Encoding: Encoding = Encoding.UTF8;
  /** Whether each element starts a line, unless it is among text. */
  Indent = false;
  /** One step of indentation. */
  IndentChars = "  ";
  /** Whether declarations that are already in force are written again. */
  NamespaceHandling: NamespaceHandling = NamespaceHandling.Default;
  /** What ends a line. */
  NewLineChars: string = profile.newLine;
  /** What happens to the line ends in text. */
  NewLineHandling: NewLineHandling = NewLineHandling.Replace;
  /** With `Indent`, whether each attribute starts a line. */
  NewLineOnAttributes = false;
  /** Whether the `<?xml?>` declaration is left out. */
  OmitXmlDeclaration = false;
  /** Whether closing the writer ends the elements that are open. */
  WriteEndDocumentOnClose = true;

  /** A copy. */
  Clone(): this {
    return this.MemberwiseClone();
  }

  /** Brings back the defaults. */
  Reset(): void {
    Object.assign(this, new XmlWriterSettings());
  }
}
