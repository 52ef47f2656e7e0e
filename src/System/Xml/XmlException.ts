import { errorCode, fullName } from "../internal/runtime/symbols.js";
import { SystemException } from "../SystemException.js";

/** XML is not well formed, or passes a limit. */
export class XmlException extends SystemException {
  static override [fullName] = "System.Xml.XmlException";
  static override [errorCode] = 0x80131940;

  /** The line of the fault, from 1. It is 0 when the fault has no place. */
  readonly LineNumber: number;
  /** The position in that line, from 1. */
  readonly LinePosition: number;
  /** The address of the file, if the text came from one. */
  readonly SourceUri: string | null;

  /** A line other than 0 is added to the message, with the position. */
  constructor(
    message?: string | null,
    innerException?: unknown,
    lineNumber = 0,
    linePosition = 0,
    sourceUri: string | null = null,
  ) {
    const place = lineNumber === 0 ? "" : ` Line ${lineNumber}, position ${linePosition}.`;
    super((message ?? "The XML is not valid.") + place, innerException);
    [this.LineNumber, this.LinePosition, this.SourceUri] = [lineNumber, linePosition, sourceUri];
  }
}
