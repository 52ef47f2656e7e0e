import { longArgument } from "../internal/runtime/guards.js";
import { fullName } from "../internal/runtime/symbols.js";
import { NotSupportedException } from "../NotSupportedException.js";
import { Object as SystemObject } from "../Object.js";
import { ConformanceLevel } from "./ConformanceLevel.js";
import { DtdProcessing } from "./DtdProcessing.js";
import { MOST_ENTITY_CHARACTERS } from "./internal/syntax/limits.js";
import type { ParserRules } from "./internal/syntax/parser.js";
import { ValidationType } from "./ValidationType.js";
import { WhitespaceHandling } from "./WhitespaceHandling.js";
import type { XmlNameTable } from "./XmlNameTable.js";
import type { XmlResolver } from "./XmlResolver.js";

/** How `XmlReader.Create` reads. The reader takes a copy, so later changes do not reach it. */
export class XmlReaderSettings extends SystemObject {
  static override [fullName] = "System.Xml.XmlReaderSettings";

  /** Whether a character reference must stand for a character that XML allows. */
  CheckCharacters = true;
  /** Whether closing the reader closes its stream or TextReader. */
  CloseInput = false;
  /** Whether the text must be a whole document. */
  ConformanceLevel: ConformanceLevel = ConformanceLevel.Document;
  /** What to do with `<!DOCTYPE>`. By default it is refused. */
  DtdProcessing: DtdProcessing = DtdProcessing.Prohibit;
  /** Whether comments are skipped. */
  IgnoreComments = false;
  /** Whether processing instructions are skipped. */
  IgnoreProcessingInstructions = false;
  /** Whether white space between markup is skipped, except under `xml:space="preserve"`. */
  IgnoreWhitespace = false;
  /** The most characters that entities may expand to, in all. 0 sets no limit. */
  MaxCharactersFromEntities: number = MOST_ENTITY_CHARACTERS;
  /** The most characters that the document may have. 0 sets no limit. */
  MaxCharactersInDocument = 0;
  /** The table that the reader's `NameTable` gives. */
  NameTable: XmlNameTable | null = null;
  /** With anything but `None`, `XmlReader.Create` throws {@link NotSupportedException}. */
  ValidationType: ValidationType = ValidationType.None;
  /** Makes no difference, since nothing is fetched. */
  XmlResolver: XmlResolver | null = null;

  /** The older form of `DtdProcessing`: true for `Prohibit`, and false for `Parse`. */
  get ProhibitDtd(): boolean {
    return this.DtdProcessing === DtdProcessing.Prohibit;
  }

  set ProhibitDtd(value: boolean) {
    this.DtdProcessing = value ? DtdProcessing.Prohibit : DtdProcessing.Parse;
  }

  /** A copy. */
  Clone(): this {
    return this.MemberwiseClone();
  }

  /** Brings back the defaults. */
  Reset(): void {
    Object.assign(this, new XmlReaderSettings());
  }
}

export function rulesOf(settings: XmlReaderSettings): ParserRules {
  checkNoValidation(settings.ValidationType);
  return {
    normalizes: true,
    expandsEntities: true,
    usesNamespaces: true,
    addsDefaults: true,
    checksCharacters: settings.CheckCharacters,
    whitespace: settings.IgnoreWhitespace ? WhitespaceHandling.Significant : WhitespaceHandling.All,
    dtd: settings.DtdProcessing,
    conformance: settings.ConformanceLevel,
    skipsComments: settings.IgnoreComments,
    skipsInstructions: settings.IgnoreProcessingInstructions,
    closesInput: settings.CloseInput,
    mostEntityCharacters: Number(longArgument(settings.MaxCharactersFromEntities, "MaxCharactersFromEntities")),
    mostCharacters: Number(longArgument(settings.MaxCharactersInDocument, "MaxCharactersInDocument")),
  };
}

export function checkNoValidation(type: ValidationType): void {
  if (type !== ValidationType.None && type !== ValidationType.Auto)
    throw new NotSupportedException(`Cannot use ValidationType.${type.ToString()}: tscorlib does not validate XML.`);
}
