import type { Token } from "./token.js";

export interface BinaryOperatorToken {
  readonly text: string;
  /** From 1, for `||`. A higher one binds tighter. */
  readonly precedence: number;
  /** How many tokens spell it. */
  readonly length: number;
}

const levels = ["||", "&&", "|", "^", "&", "== !=", "< > <= >=", "<< >>", "+ -", "* / %"];

const operators = new Map(
  levels.flatMap((level, index) =>
    level.split(" ").map((text) => [text, { text, precedence: index + 1, length: text === ">>" ? 2 : 1 }] as const),
  ),
);

export function binaryOperatorAt(tokens: readonly Token[], index: number): BinaryOperatorToken | undefined {
  const token = tokens[index];
  if (token?.kind !== "punctuator") return undefined;
  return operators.get(token.joinsNext ? `>${tokens[index + 1]?.text ?? ""}` : token.text);
}
