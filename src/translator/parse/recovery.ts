// Turns an error into an `unparsed` node for the smallest statement or declaration, and finds where the next one starts.
import { words } from "../preprocess/token.js";
import { type Problem, Untranslatable } from "../source/problem.js";
import type { Parser } from "./parser.js";
import { afterBrackets, typeShape } from "./shapes.js";
import type { Unparsed } from "./syntax.js";

const continuations = words("else catch finally __finally __except");
const accessKeywords = words("public protected private internal");
const endsOperand = words(") ] ++ -- this true false nullptr break continue");

export function recovering<T>(p: Parser, parse: () => T): T | Unparsed {
  const start = p.position;
  try {
    return parse();
  } catch (error) {
    if (!(error instanceof Untranslatable)) throw error;
    p.position = endOfBroken(p, start, p.position);
    // The node's text shows the comments inside it.
    p.nextComments = Math.max(p.nextComments, 2 * p.position - 1);
    return { kind: "unparsed", span: p.spanFrom(start), problem: error.problem };
  }
}

/** The position after the statement or declaration that starts at `start`, and went wrong at `failure`. */
function endOfBroken(p: Parser, start: number, failure: number): number {
  const first = p.textAt(start);
  let braces = 0;
  let parentheses = 0;
  for (let index = start; ; index++) {
    const token = p.tokenAt(index);
    const { text } = token;
    if (token.kind === "end") return index;
    if (index > start && braces === 0) {
      if (text === "}" || (accessKeywords.has(text) && p.textAt(index + 1) === ":")) return index;
      if (index >= failure && parentheses === 0 && startsAfresh(p, index, failure)) return index;
    }
    // A string that is never closed takes the closing parentheses with it.
    if (token.kind === "invalid") parentheses = 0;
    else if (text === "(") parentheses++;
    else if (text === ")") parentheses = Math.max(0, parentheses - 1);
    else if (text === "{") braces++;
    else if (text === "}") braces--;

    const isInForHead = first === "for" && parentheses > 0 && !p.tokenAt(index + 1).startsLine;
    const ends = braces <= 0 && (text === "}" || (text === ";" && !isInForHead));
    if (!ends || (index + 1 < failure && text === "}")) continue;
    const next = p.tokenAt(index + 1);
    if (continuations.has(next.text) || (first === "do" && next.text === "while")) continue;
    // After a list, a lambda or a class, the same statement goes on.
    if (text === "}" && braces === 0 && ([";", ",", ")"].includes(next.text) || p.textAt(index + 2) === ";")) {
      if (!next.isWord || (!next.startsLine && next.kind === "identifier")) continue;
    }
    return index + 1;
  }
}

/** Whether a line starts something new after one that lacks its `;`, or that ends in text that is no token. */
function startsAfresh(p: Parser, index: number, failure: number): boolean {
  const [previous, token] = [p.tokenAt(index - 1), p.tokenAt(index)];
  if (!token.startsLine || !token.isWord || continuations.has(token.text)) return false;
  if (previous.kind === "invalid") return true;
  const isOperand =
    previous.kind === "punctuator" || previous.kind === "keyword" ? endsOperand.has(previous.text) : true;
  return index === failure && isOperand;
}

/** Whether a block or a class ends here for want of its `}`, because what starts here cannot stand inside a function. */
export function isPastMissingBrace(p: Parser): boolean {
  if (p.unclosedBraces <= 0) return false;
  if (accessKeywords.has(p.token.text) && p.token.kind === "keyword") return true;
  let index = p.position;
  while (["static", "virtual", "inline"].includes(p.textAt(index))) index++;
  const type = typeShape(p, index);
  if (!type) return false;
  index = type.end;
  while (p.tokenAt(index).kind === "identifier" || p.textAt(index) === "::") index++;
  const close = p.textAt(index) === "(" ? afterBrackets(p, index) : -1;
  return close >= 0 && ["{", "const"].includes(p.textAt(close));
}

/** Reads the `}` that closes the `{` at `open`, or gives a node that reports its absence. */
export function closeBrace(p: Parser, open: number): Unparsed | undefined {
  if (p.accept("}")) return undefined;
  p.unclosedBraces--;
  const problem: Problem = { cause: "syntax", message: 'This "{" is never closed.', span: p.tokenAt(open).span };
  return { kind: "unparsed", span: problem.span, problem };
}
