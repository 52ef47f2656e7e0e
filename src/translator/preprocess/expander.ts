// Expands macros in a list of tokens.
import { limits } from "../source/limits.js";
import { positionOf } from "../source/lines.js";
import { fail, Untranslatable } from "../source/problem.js";
import type { Span } from "../source/source-file.js";
import type { Macro, MacroLookup } from "./macros.js";
import { scan } from "./scanner.js";
import { type ConstantMacro, invalidToken, spell, Token } from "./token.js";

/** Tokens that wait to be read: the text itself, with the expansions in progress on top of it. */
class Input {
  readonly #frames: { readonly tokens: readonly Token[]; readonly macro?: Macro; next: number }[];
  readonly #active: Set<Macro>;

  constructor(tokens: readonly Token[], next: number, active: Set<Macro>) {
    this.#frames = [{ tokens, next }];
    this.#active = active;
  }

  /** How far the text itself has been read. */
  get position(): number {
    return this.#frames[0]?.next ?? 0;
  }

  get isExpanding(): boolean {
    this.peek();
    return this.#frames.length > 1;
  }

  push(macro: Macro, tokens: readonly Token[]): void {
    this.#active.add(macro);
    this.#frames.push({ tokens, macro, next: 0 });
  }

  peek(): Token | undefined {
    for (let frame = this.#frames.at(-1); frame; frame = this.#frames.at(-1)) {
      if (frame.next < frame.tokens.length || !frame.macro) return frame.tokens[frame.next];
      this.#active.delete(frame.macro);
      this.#frames.pop();
    }
    return undefined;
  }

  read(): Token | undefined {
    const token = this.peek();
    const frame = this.#frames.at(-1);
    if (token && frame) frame.next++;
    return token;
  }
}

export class Expander {
  /** Each constant macro, with the macros that its body used where it was defined. */
  readonly #constants = new Map<Macro, { constant: ConstantMacro; uses: readonly Macro[] }>();
  readonly #active = new Set<Macro>();
  #lookup: MacroLookup = () => undefined;
  #used = new Set<Macro>();
  /** The name that started the expansion in progress. */
  #origin!: Token;
  #producedByUse = 0;
  #produced = 0;
  #depth = 0;

  markConstant(macro: Macro, constant: ConstantMacro, uses: Iterable<Macro>): void {
    this.#constants.set(macro, { constant, uses: [...uses] });
  }

  /**
   * A use of a macro that cannot be expanded becomes one invalid token.
   * @param used Receives the macros that were expanded.
   */
  expand(tokens: readonly Token[], lookup: MacroLookup, used = new Set<Macro>()): Token[] {
    this.#lookup = lookup;
    this.#used = used;
    const output: Token[] = [];
    let carrier: Token | undefined;
    for (let index = 0; index < tokens.length;) {
      const token = tokens[index] as Token;
      const first = output.length;
      if (token.isWord && (lookup(token.text) || token.text.startsWith("__"))) {
        index = this.#expandUse(tokens, index, output);
      } else {
        output.push(token);
        index++;
      }
      // A macro that leaves nothing passes its comments on to the next token.
      if (output.length === first) carrier = carrier ? withLayoutOf(carrier, token) : token;
      else if (carrier) [output[first], carrier] = [withLayoutOf(carrier, output[first] as Token), undefined];
    }
    return output;
  }

  /** Expands what starts at one token of the text, and gives the index after it. */
  #expandUse(tokens: readonly Token[], start: number, output: Token[]): number {
    const first = (this.#origin = tokens[start] as Token);
    const input = new Input(tokens, start, this.#active);
    const result: Token[] = [];
    this.#producedByUse = this.#depth = 0;
    try {
      do this.#step(input, result);
      while (input.isExpanding);
    } catch (error) {
      if (!(error instanceof Untranslatable)) throw error;
      this.#active.clear();
      // Only the name is replaced, so that a call that is never closed does not take the rest of the file with it.
      output.push(withLayoutOf(first, invalidToken(first.text, error.problem)));
      return start + 1;
    }
    if (result[0] === first) {
      output.push(first);
      return input.position;
    }

    const last = tokens[input.position - 1] as Token;
    const span: Span = { file: first.file, start: first.start, end: last.end };
    result.forEach((token, index) => {
      const moved = index === 0 ? withLayoutOf(first, token.movedTo(span)) : token.movedTo(span);
      if (index === result.length - 1) moved.after = last.after;
      output.push(moved);
    });
    return input.position;
  }

  /** Reads a token, and either starts its expansion or passes it on. */
  #step(input: Input, output: Token[]): void {
    const token = input.read() as Token;
    const macro = token.isWord && !token.isFinal ? this.#lookup(token.text) : undefined;
    if (!macro) {
      output.push(token.kind === "identifier" ? this.#builtIn(token, input) : token);
    } else if (this.#active.has(macro)) {
      output.push(Object.assign(token.copy(), { isFinal: true }));
    } else if (macro.parameters && input.peek()?.text !== "(") {
      output.push(token);
    } else {
      this.#used.add(macro);
      if (this.#emitConstant(macro, token, output)) return;
      const result = this.#substitute(macro, macro.parameters ? this.#arguments(macro, input) : []);
      if (result[0]) result[0] = spaced(result[0], token);
      input.push(macro, result);
    }
  }

  #emitConstant(macro: Macro, use: Token, output: Token[]): boolean {
    const known = this.#constants.get(macro);
    if (!known?.uses.every((used) => this.#lookup(used.name) === used)) return false;
    const { constant } = known;
    this.#spend(constant.tokens.length);
    for (const used of known.uses) this.#used.add(used);
    constant.tokens.forEach((token, index) => {
      output.push(index === 0 ? Object.assign(token.movedTo(use), { constant, spaceBefore: use.spaceBefore }) : token);
    });
    return true;
  }

  #builtIn(token: Token, input: Input): Token {
    const { file, start, end } = this.#origin;
    if (token.text === "__LINE__") return new Token("number", String(positionOf(file, start).line), file, start, end);
    if (token.text === "__FILE__") return new Token("string", quote(file.path), file, start, end);
    if (token.text !== "__identifier") return token;
    const [open, name, close] = [input.read(), input.read(), input.read()];
    if (open?.text !== "(" || !name?.isWord || close?.text !== ")") {
      fail("syntax", "__identifier needs one word in parentheses.", this.#origin.span);
    }
    return new Token("identifier", `@${name.text}`, file, start, end);
  }

  #arguments({ name, parameters = [] }: Macro, input: Input): Token[][] {
    const isVariadic = parameters.at(-1) === "__VA_ARGS__";
    let current: Token[] = [];
    const all = [current];
    input.read();
    for (let depth = 0; ;) {
      const token = input.read() ?? fail("syntax", `The call of the macro ${name} is never closed.`, this.#origin.span);
      this.#spend(1);
      if (token.text === "(") depth++;
      else if (token.text === ")" && depth-- === 0) return all;
      if (token.text === "," && depth === 0 && !(isVariadic && all.length === parameters.length)) {
        all.push((current = []));
      } else {
        current.push(token);
      }
    }
  }

  /** The body, with its parameters replaced, and `#` and `##` applied. Visual C++ took a missing argument as empty. */
  #substitute({ body, parameters = [] }: Macro, values: readonly Token[][]): Token[] {
    const valueOf = (token?: Token): Token[] | undefined => {
      const index = token?.isWord ? parameters.indexOf(token.text) : -1;
      return index < 0 ? undefined : (values[index] ?? []);
    };
    const expanded = new Map<readonly Token[], Token[]>();
    const result: Token[] = [];
    let canPaste = false;
    for (let index = 0; index < body.length; index++) {
      const token = body[index] as Token;
      if (token.text === "##") continue;
      const isPasted = body[index - 1]?.text === "##";
      const quoted = token.text === "#" ? valueOf(body[index + 1]) : undefined;
      let part = valueOf(token) ?? [token];
      if (quoted) {
        part = [new Token("string", quote(spell(quoted)), token.file, token.start, token.end)];
        this.#spend((part[0] as Token).text.length >> 3);
        index++;
      } else if (part[0] !== token && !isPasted && body[index + 1]?.text !== "##") {
        if (!expanded.has(part)) expanded.set(part, this.#expandArgument(part));
        part = expanded.get(part) ?? [];
      }
      // Visual C++ drops the comma before an empty list.
      if (token.text === "__VA_ARGS__" && part.length === 0 && result.at(-1)?.text === ",") result.pop();

      this.#spend(part.length + 1);
      part.forEach((next, at) => {
        if (at > 0) result.push(next);
        else if (isPasted && canPaste) this.#paste(result, next);
        else result.push(spaced(next, token));
      });
      canPaste = part.length > 0 || (isPasted && canPaste);
    }
    return result;
  }

  #expandArgument(tokens: readonly Token[]): Token[] {
    if (++this.#depth > limits.nesting) {
      fail("limit", `Macro calls are nested more than ${limits.nesting} deep.`, this.#origin.span);
    }
    this.#spend(tokens.length);
    const input = new Input(tokens, 0, this.#active);
    const output: Token[] = [];
    while (input.peek()) this.#step(input, output);
    this.#depth--;
    return output;
  }

  /** Joins a token to the last one. Where the two make no single token, they stay apart, as in Visual C++. */
  #paste(result: Token[], right: Token): void {
    const left = result.pop();
    const text = (left?.text ?? "") + right.text;
    this.#spend(text.length >> 3);
    const tokens = scan({ path: this.#origin.file.path, text }).slice(0, -1);
    for (const token of tokens) {
      if (token.problem) fail("syntax", `Pasting gives ${text}, which is no token.`, this.#origin.span);
      result.push(token === tokens[0] && left ? spaced(token, left) : token);
    }
  }

  #spend(tokens: number): void {
    this.#producedByUse += tokens;
    this.#produced += tokens;
    // Once the program has had its share, small macros such as NULL go on working.
    const isSpent = this.#produced > limits.producedTokens;
    if (this.#producedByUse <= (isSpent ? 100 : limits.macroTokens)) return;
    const message = isSpent
      ? `The program's macros expand to more than ${limits.producedTokens} tokens.`
      : `The macro ${this.#origin.text} expands to more than ${limits.macroTokens} tokens.`;
    fail("limit", message, this.#origin.span);
  }
}

const quote = (text: string): string => `"${text.replaceAll("\\", "\\\\").replaceAll('"', '\\"')}"`;

const spaced = (token: Token, { spaceBefore }: Token): Token =>
  token.spaceBefore === spaceBefore ? token : Object.assign(token.movedTo(token), { spaceBefore });

/** A copy of a token that takes the place of an earlier one, below its comments. */
function withLayoutOf(earlier: Token, token: Token): Token {
  const copy = token.copy();
  copy.spaceBefore = earlier.spaceBefore;
  copy.startsLine = earlier.startsLine;
  copy.blankBefore = earlier.blankBefore;
  if (earlier.before.length > 0) copy.before = [...earlier.before, ...token.before];
  return copy;
}
