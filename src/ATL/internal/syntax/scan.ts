// Cuts the text of a page into tags, and the text between them.
import { describe } from "../../../System/internal/runtime/describe.js";
import type { SrfPosition } from "../../SrfException.js";
import { positionsIn } from "./positions.js";

const KEYWORD = /^(handler|subhandler|include|codepage|locale|if|else|endif|while|endwhile)(?:\s+|$)/;

type Keyword = "handler" | "subhandler" | "include" | "codepage" | "locale" | BlockKeyword;
type BlockKeyword = "if" | "else" | "endif" | "while" | "endwhile";

export interface Token {
  readonly kind: Keyword | "replacement" | "comment" | "text" | "error";
  /** What follows the keyword; or the whole of a replacement or of text; or the reason for an error. */
  readonly text: string;
  readonly position: SrfPosition;
}

/** Takes linear time, and never throws: a malformed tag is a token, so that a broken page still shows its handler. */
export function scan(file: string, source: string): Token[] {
  const tokens: Token[] = [];
  const positionOf = positionsIn(file, source);
  const add = (kind: Token["kind"], text: string, offset: number): void => {
    tokens.push({ kind, text, position: positionOf(offset) });
  };

  let at = 0;
  for (let open = source.indexOf("{{"); open >= 0; open = source.indexOf("{{", at)) {
    if (open > at) add("text", source.slice(at, open), at);
    const close = source.indexOf("}}", open + 2);
    if (close < 0) {
      add("error", 'This "{{" is never closed by "}}".', open);
      return tokens;
    }
    const [kind, text] = classify(source.slice(open, close + 2));
    add(kind, text, open);
    at = close + 2;
    if (kind !== "replacement" && kind !== "text" && source[at] === "\n") at++;
  }
  if (at < source.length) add("text", source.slice(at), at);
  return tokens;
}

function classify(tag: string): [Token["kind"], string] {
  const content = tag.slice(2, -2).trim();
  if (content.includes("{")) return ["error", `A tag cannot hold "{", but ${describe(tag)} does.`];
  if (content.startsWith("//") || content.startsWith("!--")) return ["comment", content];
  const keyword = KEYWORD.exec(content);
  if (!keyword) return ["replacement", content];
  const operand = content.slice(keyword[0].length);
  const hasBadAlias = keyword[1] === "subhandler" && /^[a-z\d]*[^a-z\d\s]/i.test(operand);
  return hasBadAlias ? ["text", tag] : [keyword[1] as Keyword, operand];
}
