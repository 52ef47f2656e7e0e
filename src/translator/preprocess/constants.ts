import { type Token, words } from "./token.js";

const allowedKeywords = words("true false bool char wchar_t short int long __int64 signed unsigned float double");
const allowedPunctuators = words("( ) + - * / % << > >= < <= == != & | ^ ~ ! && || ? :");

const isLiteral = ({ kind, text }: Token): boolean =>
  kind === "number" || kind === "character" || kind === "string" || text === "true" || text === "false";

/** Whether the expansion of a macro is made of literals alone, and is one operand whatever stands next to it. */
export function isConstantOperand(tokens: readonly Token[]): boolean {
  const allowed = (token: Token): boolean =>
    isLiteral(token) || allowedKeywords.has(token.text) || allowedPunctuators.has(token.text);
  if (!tokens.some(isLiteral) || !tokens.every(allowed)) return false;
  if (tokens.every(({ kind }) => kind === "string")) return true;

  // Signs and casts may come first. Then comes one literal, or one pair of parentheses.
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index] as Token;
    if (token.text === "(") {
      const close = closerOf(tokens, index);
      if (close === tokens.length - 1) return true;
      const isCast = close > index && tokens.slice(index + 1, close).every(({ kind }) => kind === "keyword");
      if (!isCast) return false;
      index = close;
    } else if (!["-", "+", "~"].includes(token.text)) {
      return isLiteral(token) && index === tokens.length - 1;
    }
  }
  return false;
}

function closerOf(tokens: readonly Token[], open: number): number {
  let depth = 0;
  for (let index = open; index < tokens.length; index++) {
    const { text } = tokens[index] as Token;
    if (text === "(") depth++;
    else if (text === ")" && --depth === 0) return index;
  }
  return -1;
}
