import { wrongType } from "../internal/runtime/guards.js";
import { fullName } from "../internal/runtime/symbols.js";
import type { Stream } from "../IO/Stream.js";
import { EntityHandling } from "./EntityHandling.js";
import { nodeSource } from "./internal/reading/cursor.js";
import type { Parser, ParserRules } from "./internal/syntax/parser.js";
import { ValidationType } from "./ValidationType.js";
import type { XmlNodeType } from "./XmlNodeType.js";
import type { XmlParserContext } from "./XmlParserContext.js";
import { XmlReader } from "./XmlReader.js";
import { checkNoValidation } from "./XmlReaderSettings.js";
import type { XmlResolver } from "./XmlResolver.js";
import { fragmentParser, XmlTextReader } from "./XmlTextReader.js";

/**
 * A reader that expands entities and adds the default attributes of a DTD. It does not validate: `ValidationType` is
 * `None` here, and asking for a kind of validation throws {@link NotSupportedException}.
 */
export class XmlValidatingReader extends XmlReader {
  static override [fullName] = "System.Xml.XmlValidatingReader";

  /** Makes no difference, since nothing is fetched. */
  XmlResolver: XmlResolver | null = null;

  readonly #rules: ParserRules;

  /**
   * Takes over the text of an XmlTextReader, which must not be used afterwards.
   * @throws {@link ArgumentException} for another kind of reader.
   */
  constructor(reader: XmlReader);
  /** Reads a fragment, as {@link XmlTextReader} does. */
  constructor(xmlFragment: string | Stream, fragType: XmlNodeType, context: XmlParserContext | null);
  constructor(first: XmlReader | string | Stream, fragType?: XmlNodeType, context: XmlParserContext | null = null) {
    if (!fragType && !(first instanceof XmlTextReader)) throw wrongType(first, "reader", "an XmlTextReader");
    const parser = fragType
      ? fragmentParser(first as string, fragType, context)
      : ((first as XmlReader)[nodeSource] as Parser);
    super(parser);
    this.#rules = Object.assign(parser.rules, { expandsEntities: true, addsDefaults: true });
  }

  /** Whether references to declared entities are expanded, as they are by default, or given as nodes. */
  get EntityHandling(): EntityHandling {
    return this.#rules.expandsEntities ? EntityHandling.ExpandEntities : EntityHandling.ExpandCharEntities;
  }

  set EntityHandling(value: EntityHandling) {
    this.#rules.expandsEntities = value === EntityHandling.ExpandEntities;
  }

  /** `None`. It can be set to that, or to `Auto`. */
  get ValidationType(): ValidationType {
    return ValidationType.None;
  }

  set ValidationType(value: ValidationType) {
    checkNoValidation(value);
  }
}
