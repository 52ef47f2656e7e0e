// The rules of XmlTextWriter, by which documents save themselves too. It checks little, and writes fragments freely.
import { ArgumentException } from "../../../ArgumentException.js";
import { describe } from "../../../internal/runtime/describe.js";
import type { TextWriter } from "../../../IO/TextWriter.js";
import type { Encoding } from "../../../Text/Encoding.js";
import { WriteState } from "../../WriteState.js";
import { XmlSpace } from "../../XmlSpace.js";
import { FORBIDDEN, joinName, tokenEnd, XML_NAMESPACE, XMLNS_NAMESPACE } from "../syntax/characters.js";
import { spaceNamed } from "../syntax/tags.js";
import { escapeCharacter, outOfPlace, spellDeclaration, spellExternalId, type Emitter } from "./emitter.js";

interface Binding {
  readonly prefix: string;
  readonly ns: string;
  isWritten: boolean;
}

interface Scope {
  readonly name: string;
  /** How many bindings were in force outside it. */
  readonly outerBindings: number;
  defaultNamespace: string;
  /** Whether this element asked for its default namespace, and whether an attribute has declared that. */
  defaultIs: "inherited" | "wanted" | "written";
  /** Once an element holds text, nothing in it is indented. */
  hasText: boolean;
  madePrefixes: number;
  space: XmlSpace;
  language: string | null;
}

/** `lone attribute` is one that is written outside any element, as for an attribute's OuterXml. */
type Place =
  | "start"
  | "prolog"
  | "after doctype"
  | "tag"
  | "attribute"
  | "lone attribute"
  | "content"
  | "epilog"
  | "error"
  | "closed";

const STATES: Readonly<Record<Place, WriteState>> = {
  start: WriteState.Start,
  prolog: WriteState.Prolog,
  "after doctype": WriteState.Prolog,
  tag: WriteState.Element,
  attribute: WriteState.Attribute,
  "lone attribute": WriteState.Attribute,
  content: WriteState.Content,
  epilog: WriteState.Content,
  error: WriteState.Error,
  closed: WriteState.Closed,
};

const IN_TEXT = /* @__PURE__ */ new RegExp(`[<>&${FORBIDDEN}]`, "gu");
const IN_ATTRIBUTE = /* @__PURE__ */ new RegExp(`[<>&"'\\r\\n${FORBIDDEN}]`, "gu");

export class ClassicEmitter implements Emitter {
  isIndented = false;
  indentation = 2;
  indentChar = " ";
  quote = '"';
  usesNamespaces = true;

  readonly #outer: Scope[] = [];
  readonly #bindings: Binding[] = [];
  #scope: Scope = {
    name: "",
    outerBindings: 0,
    defaultNamespace: "",
    defaultIs: "inherited",
    hasText: false,
    madePrefixes: 0,
    space: XmlSpace.None,
    language: null,
  };
  #place: Place = "start";
  /** After `WriteStartDocument`, the rules of a whole document hold. */
  #isDocument = false;
  #attribute = { prefix: "", localName: "", value: "", quote: '"' };

  /** @param encoding The one to declare. */
  constructor(
    readonly output: TextWriter,
    readonly encoding: Encoding | null,
  ) {}

  get state(): WriteState {
    return STATES[this.#place];
  }

  get space(): XmlSpace {
    return this.#scope.space;
  }

  get language(): string | null {
    return this.#scope.language;
  }

  startDocument(standalone: boolean | undefined): void {
    this.#require("the declaration", this.#place === "start");
    [this.#isDocument, this.#place] = [true, "prolog"];
    this.output.Write(spellDeclaration(this.encoding, standalone, this.quote));
  }

  endDocument(): void {
    while (this.#outer.length > 0) this.endElement(false);
    if (this.#place !== "epilog")
      throw new ArgumentException("Cannot end the document: none was started, or it has no root element.");
    [this.#isDocument, this.#place] = [false, "start"];
  }

  doctype(name: string, publicId: string | null, systemId: string | null, subset: string | null): void {
    this.#checkName(name, true);
    this.#require("a document type", this.#place === "start" || this.#place === "prolog");
    this.#startLine(0);
    this.#place = "after doctype";
    this.output.Write(
      `<!DOCTYPE ${name}${spellExternalId(publicId, systemId, this.quote)}${subset === null ? "" : `[${subset}]`}>`,
    );
  }

  startElement(prefix: string | null, localName: string, ns: string | null): void {
    this.#require("an element", !(this.#isDocument && this.#place === "epilog"));
    this.#startMarkup("an element");
    const outer = this.#scope;
    this.#outer.push(outer);
    this.#scope = { ...outer, outerBindings: this.#bindings.length, defaultIs: "inherited", madePrefixes: 0 };
    this.#place = "tag";
    const name = joinName(this.#elementPrefix(prefix, ns), localName);
    Object.assign(this.#scope, { name });
    this.output.Write(`<${name}`);
  }

  endElement(isFull: boolean): void {
    this.#require("an end tag", this.#outer.length > 0);
    const isShort = !isFull && this.#place !== "content";
    const isOnOwnLine = this.#place === "content" || isFull;
    this.#endTag(isShort ? " />" : ">");
    if (isOnOwnLine) this.#startLine(this.#outer.length - 1);
    if (!isShort) this.output.Write(`</${this.#scope.name}>`);
    this.#bindings.length = this.#scope.outerBindings;
    this.#scope = this.#outer.pop() as Scope;
    this.#place = this.#isDocument && this.#outer.length === 0 ? "epilog" : "content";
  }

  startAttribute(prefix: string | null, localName: string, ns: string | null): void {
    const isLone = this.#place === "start";
    this.#require("an attribute", isLone || this.#place === "tag" || this.#place === "attribute");
    if (this.#place === "attribute") this.endAttribute();
    if (!isLone) this.output.Write(" ");
    this.#place = isLone ? "lone attribute" : "attribute";
    const chosen = this.#attributePrefix(prefix ?? "", localName, ns);
    this.#attribute = { prefix: chosen, localName, value: "", quote: this.quote };
    this.output.Write(`${localName === "" && chosen === "xmlns" ? chosen : joinName(chosen, localName)}=${this.quote}`);
  }

  endAttribute(): void {
    this.#require("the end of an attribute", this.#isInAttribute);
    const { prefix, localName, value, quote } = this.#attribute;
    const name = joinName(prefix, localName);
    if (name === "xml:lang") this.#scope.language = value;
    else if (name === "xml:space") this.#scope.space = spaceOf(value);
    else if (this.usesNamespaces && (name === "xmlns" || prefix === "xmlns"))
      this.#bind(prefix && localName, value, true);
    this.output.Write(quote);
    this.#place = this.#place === "attribute" ? "tag" : "epilog";
  }

  text(text: string): void {
    if (text === "") return;
    this.#startText("text", text);
    this.output.Write(
      this.#isInAttribute ? this.#escapeValue(text, this.#attribute.quote) : text.replace(IN_TEXT, escapeCharacter),
    );
  }

  whitespace(text: string): void {
    this.#startText("white space", text, true);
    this.output.Write(this.#isInAttribute ? this.#escapeValue(text, this.quote) : text);
  }

  raw(text: string): void {
    this.#startText("markup", text, true);
    this.output.Write(text);
  }

  reference(markup: string): void {
    this.#startText("a reference", markup);
    this.output.Write(markup);
  }

  cdata(text: string): void {
    if (this.#place === "attribute") this.endAttribute();
    this.#require("a CDATA section", this.#place !== "lone attribute");
    this.#startText("a CDATA section", "");
    if (text.includes("]]>")) throw new ArgumentException("A CDATA section must not hold ']]>'.");
    this.output.Write(`<![CDATA[${text}]]>`);
  }

  comment(text: string): void {
    if (text.includes("--") || text.endsWith("-"))
      throw new ArgumentException("A comment must not hold '--', or end with '-'.");
    this.#startMarkup("a comment");
    this.output.Write(`<!--${text}-->`);
  }

  instruction(name: string, text: string): void {
    if (text.includes("?>")) throw new ArgumentException("A processing instruction must not hold '?>'.");
    if (name.toLowerCase() === "xml" && this.#isDocument)
      throw new ArgumentException("The declaration has been written already.");
    this.#startMarkup("a processing instruction");
    this.#checkName(name, true);
    this.output.Write(`<?${name} ${text}?>`);
  }

  qualifiedName(localName: string, ns: string): void {
    this.#startText("a name", "");
    let prefix = ns === "" || ns === this.#scope.defaultNamespace ? "" : this.#prefixOf(ns);
    if (prefix === null && this.#place !== "attribute")
      throw new ArgumentException(`The namespace ${describe(ns)} has no prefix here.`);
    prefix ??= this.#bind(this.#makePrefix(), ns, false);
    this.#checkName(localName, !this.usesNamespaces);
    this.raw(joinName(prefix, localName));
  }

  lookupPrefix(ns: string): string | null {
    if (!ns) throw new ArgumentException("Cannot look up the prefix of an empty namespace.");
    return this.#prefixOf(ns) ?? (ns === this.#scope.defaultNamespace ? "" : null);
  }

  fail(): void {
    this.#place = "error";
  }

  flush(): void {
    this.output.Flush();
  }

  close(): void {
    if (this.#place === "closed") return;
    try {
      while (this.#place !== "error" && this.#outer.length > 0) this.endElement(false);
    } finally {
      this.#place = "closed";
      this.output.Close();
    }
  }

  get #isInAttribute(): boolean {
    return this.#place === "attribute" || this.#place === "lone attribute";
  }

  #require(what: string, isAllowed: boolean): void {
    if (!isAllowed || this.#place === "error" || this.#place === "closed") throw outOfPlace(what, this.state);
  }

  #checkName(name: string, allowsColon: boolean): void {
    if (!name || tokenEnd(name, 0) < name.length || (name.includes(":") && !allowsColon))
      throw new ArgumentException(`${describe(name)} is not a valid name.`);
  }

  /** Makes way for an element, a comment or an instruction. */
  #startMarkup(what: string): void {
    this.#require(what, this.#place !== "lone attribute");
    this.#endTag(">");
    this.#startLine(this.#outer.length);
    if (this.#place === "start") this.#place = "prolog";
  }

  /** @param suitsProlog Whether it may stand outside the root element. */
  #startText(what: string, text: string, suitsProlog = false): void {
    const isOutside = this.#outer.length === 0 && this.#place !== "content";
    this.#require(what, suitsProlog || !(this.#place === "after doctype" || (this.#isDocument && isOutside)));
    if (this.#isInAttribute) {
      this.#attribute.value += text;
      return;
    }
    this.#endTag(">");
    if (this.#place === "start") this.#place = "prolog";
    if (this.#place === "prolog" && !suitsProlog) this.#place = "content";
    if (this.#place === "content") this.#scope.hasText = true;
  }

  #startLine(depth: number): void {
    if (!this.isIndented || this.#place === "start" || (this.#scope.hasText && this.#outer.length > 0)) return;
    this.output.Write(this.output.NewLine + this.indentChar.repeat(this.indentation * depth));
  }

  /** Ends a start tag that is still open, with the declarations that it needs. */
  #endTag(ending: string): void {
    if (this.#place === "attribute") this.endAttribute();
    if (this.#place !== "tag") return;
    const { outerBindings, defaultNamespace, defaultIs } = this.#scope;
    const needed = this.#bindings
      .slice(outerBindings)
      .filter(({ isWritten }) => !isWritten)
      .reverse();
    if (defaultIs === "wanted" && defaultNamespace !== this.#outer.at(-1)?.defaultNamespace)
      needed.push({ prefix: "", ns: defaultNamespace, isWritten: false });
    const { quote } = this;
    for (const { prefix, ns } of needed)
      this.output.Write(` xmlns${prefix && ":"}${prefix}=${quote}${this.#escapeValue(ns, quote)}${quote}`);
    this.output.Write(ending);
    this.#place = "content";
  }

  #escapeValue(text: string, quote: string): string {
    return text.replace(IN_ATTRIBUTE, (char) =>
      char !== quote && (char === '"' || char === "'") ? char : escapeCharacter(char),
    );
  }

  #elementPrefix(prefix: string | null, ns: string | null): string {
    if (!this.usesNamespaces) return noPrefix(prefix, ns);
    if (ns === null) return this.#declared(prefix ?? "");
    return (prefix === null ? this.#prefixOf(ns) : null) ?? this.#bind(ns && (prefix ?? ""), ns, false);
  }

  #attributePrefix(prefix: string, localName: string, ns: string | null): string {
    if (!this.usesNamespaces) return noPrefix(prefix, ns);
    if (prefix === "xmlns" || (prefix === "" && localName === "xmlns")) {
      if (ns !== null && ns !== XMLNS_NAMESPACE)
        throw new ArgumentException(`An xmlns attribute cannot be in ${describe(ns)}.`);
      return prefix;
    }
    if (prefix === "" && ns === XMLNS_NAMESPACE) return "xmlns";
    if (prefix === "xml") return prefix;
    if (ns === null) return this.#declared(prefix);
    if (ns === "") return "";
    const wanted = this.#indexOf(prefix) >= this.#scope.outerBindings ? "" : prefix;
    const known = this.#prefixOf(ns);
    return known !== null && (wanted === "" || wanted === known)
      ? known
      : this.#bind(wanted || this.#makePrefix(), ns, false);
  }

  #declared(prefix: string): string {
    if (prefix !== "" && this.#indexOf(prefix) < 0)
      throw new ArgumentException(`The prefix "${prefix}" is not declared.`);
    return prefix;
  }

  #indexOf(prefix: string): number {
    return this.#bindings.findLastIndex((binding) => binding.prefix === prefix);
  }

  #prefixOf(ns: string): string | null {
    return (
      this.#bindings.findLast((binding, index) => binding.ns === ns && this.#indexOf(binding.prefix) === index)
        ?.prefix ?? null
    );
  }

  #makePrefix(): string {
    return `d${this.#outer.length}p${++this.#scope.madePrefixes}`;
  }

  /** Brings a prefix into force, and returns it. */
  #bind(prefix: string, ns: string, isWritten: boolean): string {
    const isReserved = ns === XMLNS_NAMESPACE || (!isWritten && prefix.toLowerCase() === "xml" && ns !== XML_NAMESPACE);
    if (isReserved || (prefix !== "" && ns === ""))
      throw new ArgumentException(`The prefix "${prefix}" cannot stand for ${describe(ns)}.`);
    const scope = this.#scope;
    if (prefix === "") {
      if (scope.defaultIs === "inherited") scope.defaultNamespace = ns;
      scope.defaultIs = isWritten ? "written" : "wanted";
      return prefix;
    }
    const index = this.#indexOf(prefix);
    const known = this.#bindings[index];
    if (known && isWritten && (known.ns === ns || index >= scope.outerBindings)) known.isWritten = true;
    if (known?.ns !== ns) this.#bindings.push({ prefix, ns, isWritten });
    return prefix;
  }
}

function noPrefix(prefix: string | null, ns: string | null): string {
  if (prefix || ns) throw new ArgumentException("Cannot write a prefix or a namespace while Namespaces is false.");
  return "";
}

export function spaceOf(value: string): XmlSpace {
  const space = spaceNamed(value);
  if (!space) throw new ArgumentException(`xml:space must be "default" or "preserve", but is ${describe(value)}.`);
  return space;
}
