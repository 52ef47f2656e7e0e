import { fullName } from "../../internal/runtime/symbols.js";
import { Object as SystemObject } from "../../Object.js";
import type { IXmlNamespaceResolver } from "../IXmlNamespaceResolver.js";
import { parseXPath, type Expression } from "./internal/syntax.js";

/** The syntax tree of an expression, and the resolver of its prefixes. */
export let partsOfExpression: (expression: XPathExpression) => [Expression, IXmlNamespaceResolver | null];

/** An XPath expression that has been parsed, to be used many times. */
export class XPathExpression extends SystemObject {
  static override [fullName] = "System.Xml.XPath.XPathExpression";

  static {
    partsOfExpression = (expression) => [expression.#tree, expression.#prefixes];
  }

  /** The text. */
  readonly Expression: string;

  readonly #tree: Expression;
  #prefixes: IXmlNamespaceResolver | null;

  private constructor(xpath: string, prefixes: IXmlNamespaceResolver | null) {
    super();
    [this.Expression, this.#tree, this.#prefixes] = [xpath, parseXPath(xpath), prefixes];
  }

  /**
   * Parses an expression.
   * @throws {@link XPathException} when it is not valid.
   */
  static Compile(xpath: string, nsResolver: IXmlNamespaceResolver | null = null): XPathExpression {
    return new XPathExpression(xpath, nsResolver);
  }

  /** Sets what gives the namespaces of its prefixes. */
  SetContext(nsResolver: IXmlNamespaceResolver | null): void {
    this.#prefixes = nsResolver;
  }

  /** A copy. */
  Clone(): XPathExpression {
    return new XPathExpression(this.Expression, this.#prefixes);
  }
}
