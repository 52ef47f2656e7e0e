import { ArgumentException } from "../ArgumentException.js";
import { fullName } from "../internal/runtime/symbols.js";
import { InvalidOperationException } from "../InvalidOperationException.js";
import { Stream } from "../IO/Stream.js";
import { StringReader } from "../IO/StringReader.js";
import { TextReader } from "../IO/TextReader.js";
import { NotSupportedException } from "../NotSupportedException.js";
import type { Encoding } from "../Text/Encoding.js";
import { ConformanceLevel } from "./ConformanceLevel.js";
import { DtdProcessing } from "./DtdProcessing.js";
import { EntityHandling } from "./EntityHandling.js";
import { inputOf } from "./internal/syntax/input.js";
import { classicRules, Parser, surroundingsOf } from "./internal/syntax/parser.js";
import { ReadState } from "./ReadState.js";
import type { WhitespaceHandling } from "./WhitespaceHandling.js";
import type { XmlNameTable } from "./XmlNameTable.js";
import { XmlNodeType } from "./XmlNodeType.js";
import type { XmlParserContext } from "./XmlParserContext.js";
import { XmlReader } from "./XmlReader.js";
import type { XmlResolver } from "./XmlResolver.js";

/**
 * The reader of .NET 1.0. Unlike that of `XmlReader.Create`, it reads a DTD, gives references to entities as nodes,
 * and leaves line ends as they are.
 */
export class XmlTextReader extends XmlReader {
  static override [fullName] = "System.Xml.XmlTextReader";

  /** Makes no difference, since nothing is fetched. */
  XmlResolver: XmlResolver | null = null;

  readonly #parser: Parser;

  /**
   * Reads a file, a stream or a TextReader.
   * @param input A string is a path or a `file:` address, which is opened at the first `Read`.
   * @throws {@link NotSupportedException} for any other address.
   */
  constructor(input: string | Stream | TextReader, nt?: XmlNameTable);
  /** Reads a stream or a TextReader, and reports `url` as its `BaseURI`. */
  constructor(url: string, input: Stream | TextReader, nt?: XmlNameTable);
  /**
   * Reads a fragment. Here a string is the XML itself.
   * @param fragType `Document`, or `Element` for anything that an element may hold.
   * @throws {@link NotSupportedException} for another `fragType`.
   */
  constructor(xmlFragment: string | Stream, fragType: XmlNodeType, context: XmlParserContext | null);
  constructor(first: string | Stream | TextReader, second?: unknown, third?: unknown) {
    const parser =
      second instanceof XmlNodeType
        ? fragmentParser(first, second, third as XmlParserContext | null)
        : documentParser(first, second, third);
    super(parser);
    this.#parser = parser;
  }

  /** The encoding of the text, once reading has begun. */
  get Encoding(): Encoding | null {
    return this.ReadState === ReadState.Interactive ? this.#parser.input.encoding : null;
  }

  /** Which nodes of white space it gives. */
  get WhitespaceHandling(): WhitespaceHandling {
    return this.#parser.rules.whitespace;
  }

  set WhitespaceHandling(value: WhitespaceHandling) {
    this.#parser.rules.whitespace = value;
  }

  /** Whether references to declared entities are expanded, or given as nodes. */
  get EntityHandling(): EntityHandling {
    return this.#parser.rules.expandsEntities ? EntityHandling.ExpandEntities : EntityHandling.ExpandCharEntities;
  }

  set EntityHandling(value: EntityHandling) {
    this.#parser.rules.expandsEntities = value === EntityHandling.ExpandEntities;
  }

  /** What it does with `<!DOCTYPE>`. */
  get DtdProcessing(): DtdProcessing {
    return this.#parser.rules.dtd;
  }

  set DtdProcessing(value: DtdProcessing) {
    this.#parser.rules.dtd = value;
  }

  /** The older form of `DtdProcessing`: true for `Prohibit`, and false for `Parse`. */
  get ProhibitDtd(): boolean {
    return this.DtdProcessing === DtdProcessing.Prohibit;
  }

  set ProhibitDtd(value: boolean) {
    this.DtdProcessing = value ? DtdProcessing.Prohibit : DtdProcessing.Parse;
  }

  /** Whether line ends and the white space in attributes are normalised, and character references checked. */
  get Normalization(): boolean {
    return this.#parser.rules.normalizes;
  }

  set Normalization(value: boolean) {
    this.#parser.rules.normalizes = this.#parser.rules.checksCharacters = value;
  }

  /** Whether a colon in a name ends a prefix. Setting it throws {@link InvalidOperationException} once reading has begun. */
  get Namespaces(): boolean {
    return this.#parser.rules.usesNamespaces;
  }

  set Namespaces(value: boolean) {
    if (this.ReadState !== ReadState.Initial)
      throw new InvalidOperationException("Cannot set Namespaces once reading has begun.");
    this.#parser.rules.usesNamespaces = value;
  }
}

function documentParser(first: string | Stream | TextReader, second: unknown, third: unknown): Parser {
  const hasAddress = second instanceof Stream || second instanceof TextReader;
  if (first === "" && !hasAddress) throw new ArgumentException("The path is empty.", "url");
  const input = hasAddress ? inputOf(second, "input", first as string) : inputOf(first, "url");
  return new Parser(input, classicRules(), { nameTable: (hasAddress ? third : second) as XmlNameTable | undefined });
}

export function fragmentParser(
  fragment: string | Stream | TextReader,
  type: XmlNodeType,
  context: XmlParserContext | null,
): Parser {
  if (type !== XmlNodeType.Element && type !== XmlNodeType.Document)
    throw new NotSupportedException(
      `Cannot read a fragment of the type ${type.ToString()}: only Element and Document are supported.`,
    );
  const input = inputOf(
    typeof fragment === "string" ? new StringReader(fragment) : fragment,
    "xmlFragment",
    context?.BaseURI,
    context?.Encoding,
  );
  const conformance = type === XmlNodeType.Element ? ConformanceLevel.Fragment : ConformanceLevel.Document;
  return new Parser(input, { ...classicRules(), conformance }, surroundingsOf(context));
}
