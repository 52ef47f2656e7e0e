// Parses XPath 1.0 into a tree.
import { describe } from "../../../internal/runtime/describe.js";
import { isSpace, localNameEnd } from "../../internal/syntax/characters.js";
import { XPathException } from "../XPathException.js";
import { AXES, type Axis } from "./axes.js";
import { checkCall } from "./functions.js";

export type NodeTest =
  | { readonly kind: "name"; readonly prefix: string; readonly localName: string }
  | { readonly kind: "node" | "text" | "comment" | "processing-instruction"; readonly target?: string };

export interface Step {
  readonly axis: Axis;
  readonly test: NodeTest;
  readonly predicates: readonly Expression[];
}

export type Expression =
  | { readonly kind: "value"; readonly value: string | number }
  | { readonly kind: "root" | "context" }
  | { readonly kind: "call"; readonly name: string; readonly args: readonly Expression[] }
  | { readonly kind: "binary"; readonly operator: string; readonly left: Expression; readonly right: Expression }
  | { readonly kind: "filter"; readonly from: Expression; readonly predicates: readonly Expression[] }
  | { readonly kind: "path"; readonly from: Expression; readonly steps: readonly Step[] };

/** From the loosest binding to the tightest. Where one starts another, the longer comes first. */
const OPERATORS = [["or"], ["and"], ["=", "!="], ["<=", "<", ">=", ">"], ["+", "-"], ["*", "div", "mod"]];

const NODE_TYPES = ["node", "text", "comment", "processing-instruction"] as const;

const DEEPEST = 200;

const anyNodeOn = (axis: Axis): Step => ({ axis, test: { kind: "node" }, predicates: [] });

export function parseXPath(text: string): Expression {
  if (typeof text !== "string") throw new XPathException(`Expected an XPath expression, but got ${describe(text)}.`);
  return new XPathParser(text).parse();
}

class XPathParser {
  readonly #text: string;
  #at = 0;
  #depth = 0;

  constructor(text: string) {
    this.#text = text;
  }

  parse(): Expression {
    const expression = this.#expression();
    if (this.#peek() !== "") throw this.#fault("an operator");
    return expression;
  }

  #expression(): Expression {
    if (++this.#depth > DEEPEST) throw new XPathException(`The expression is nested more than ${DEEPEST} deep.`);
    const expression = this.#binary(0);
    this.#depth--;
    return expression;
  }

  #binary(level: number): Expression {
    const operators = OPERATORS[level];
    if (!operators) return this.#unary();
    let left = this.#binary(level + 1);
    for (let operator; (operator = operators.find((each) => this.#take(each)));)
      left = { kind: "binary", operator, left, right: this.#binary(level + 1) };
    return left;
  }

  #unary(): Expression {
    let signs = 0;
    while (this.#take("-")) signs++;
    let left = this.#path();
    while (this.#take("|")) left = { kind: "binary", operator: "|", left, right: this.#path() };
    return signs === 0 ? left : { kind: "binary", operator: "*", left, right: { kind: "value", value: (-1) ** signs } };
  }

  #path(): Expression {
    if (this.#peek() === "/") return { kind: "path", from: { kind: "root" }, steps: this.#steps([], true) };
    const primary = this.#primary();
    if (!primary) return { kind: "path", from: { kind: "context" }, steps: this.#steps([this.#step()]) };
    const predicates = this.#predicates();
    const from: Expression = predicates.length > 0 ? { kind: "filter", from: primary, predicates } : primary;
    return this.#peek() === "/" ? { kind: "path", from, steps: this.#steps([]) } : from;
  }

  /** @param mayBeBare Whether a slash may stand alone, for the root. */
  #steps(steps: Step[], mayBeBare = false): Step[] {
    while (this.#peek() === "/") {
      const isDeep = this.#take("//");
      if (!isDeep) this.#at++;
      if (!isDeep && mayBeBare && steps.length === 0 && !/[.@*]/.test(this.#peek()) && this.#nextName() === "") break;
      const step = this.#step();
      // Without a predicate, the children of every descendant are simply the descendants.
      if (isDeep && step.axis === "child" && step.predicates.length === 0) steps.push({ ...step, axis: "descendant" });
      else steps.push(...(isDeep ? [anyNodeOn("descendant-or-self"), step] : [step]));
    }
    return steps;
  }

  #step(): Step {
    if (this.#take("..")) return anyNodeOn("parent");
    if (this.#take(".")) return anyNodeOn("self");
    const [name, start] = [this.#nextName(), this.#at];
    this.#at += name.length;
    const hasAxis = name !== "" && this.#take("::");
    if (!hasAxis) this.#at = start;
    else if (!Object.hasOwn(AXES, name)) throw new XPathException(`XPath has no axis "${name}".`);
    const axis = hasAxis ? (name as Axis) : this.#take("@") ? "attribute" : "child";
    return { axis, test: this.#nodeTest(), predicates: this.#predicates() };
  }

  #nodeTest(): NodeTest {
    const name = this.#take("*") ? "*" : this.#name();
    if (name !== "*" && this.#text[this.#at] === ":") {
      this.#at++;
      return { kind: "name", prefix: name, localName: this.#take("*") ? "*" : this.#name() };
    }
    const kind = NODE_TYPES.find((type) => type === name);
    if (!kind || !this.#take("(")) return { kind: "name", prefix: "", localName: name };
    const target = kind === "processing-instruction" ? this.#literal() : undefined;
    this.#expect(")");
    return { kind, target };
  }

  #predicates(): Expression[] {
    const predicates: Expression[] = [];
    while (this.#take("[")) {
      predicates.push(this.#expression());
      this.#expect("]");
    }
    return predicates;
  }

  #primary(): Expression | undefined {
    if (this.#take("(")) {
      const inner = this.#expression();
      this.#expect(")");
      return inner;
    }
    if (this.#peek() === "$")
      throw new XPathException(`The expression ${describe(this.#text)} has a variable, but none can be set.`);
    const value = this.#literal() ?? this.#number();
    return value === undefined ? this.#call() : { kind: "value", value };
  }

  #call(): Expression | undefined {
    const [name, start] = [this.#nextName(), this.#at];
    this.#at += name.length;
    if (name === "" || NODE_TYPES.some((type) => type === name) || !this.#take("(")) {
      this.#at = start;
      return undefined;
    }
    const args: Expression[] = [];
    if (this.#peek() !== ")")
      do args.push(this.#expression());
      while (this.#take(","));
    this.#expect(")");
    checkCall(name, args.length);
    return { kind: "call", name, args };
  }

  #literal(): string | undefined {
    const quote = this.#peek();
    if (quote !== '"' && quote !== "'") return undefined;
    const [start, end] = [this.#at + 1, this.#text.indexOf(quote, this.#at + 1)];
    if (end < 0) throw this.#fault("a string that ends");
    this.#at = end + 1;
    return this.#text.slice(start, end);
  }

  #number(): number | undefined {
    const digits = /^(?:\d+\.?\d*|\.\d+)/.exec(this.#text.slice(this.#at))?.[0];
    this.#at += digits?.length ?? 0;
    return digits === undefined ? undefined : Number(digits);
  }

  #name(): string {
    const name = this.#nextName();
    if (name === "") throw this.#fault("a name");
    this.#at += name.length;
    return name;
  }

  #nextName(): string {
    this.#peek();
    return this.#text.slice(this.#at, localNameEnd(this.#text, this.#at));
  }

  /** Steps over white space, and returns the next character. */
  #peek(): string {
    while (isSpace(this.#text.charCodeAt(this.#at))) this.#at++;
    return this.#text.charAt(this.#at);
  }

  #take(token: string): boolean {
    const name = this.#nextName();
    const isNext = name === "" ? this.#text.startsWith(token, this.#at) : name === token;
    if (isNext) this.#at += token.length;
    return isNext;
  }

  #expect(token: string): void {
    if (!this.#take(token)) throw this.#fault(`'${token}'`);
  }

  #fault(expected: string): XPathException {
    return new XPathException(`Expected ${expected} at index ${this.#at} of the expression ${describe(this.#text)}.`);
  }
}
