// A file as directives and the text between them. It does not depend on macros, so it is made once for each file.
import type { Problem } from "../source/problem.js";
import type { SourceFile, Span } from "../source/source-file.js";
import { scan } from "./scanner.js";
import type { Comment, Token } from "./token.js";

export interface Text {
  readonly kind: "text";
  readonly tokens: readonly Token[];
}

export interface Directive {
  readonly kind: "directive";
  /** `include`, `if` and so on. Empty for a lone `#`. */
  readonly name: string;
  readonly hash: Token;
  readonly operands: readonly Token[];
  readonly span: Span;
  /** On `#if`, `#elif` and `#else`: the index of the part that ends their branch. */
  branchEnd: number;
}

export interface Outline {
  readonly parts: readonly (Text | Directive)[];
  readonly lastComments: readonly Comment[];
  readonly problems: readonly Problem[];
}

export function outlineOf(file: SourceFile): Outline {
  const tokens = scan(file);
  const startsDirective = (token: Token): boolean => token.startsLine && token.text === "#";
  const parts: (Text | Directive)[] = [];
  const last = tokens.length - 1;
  for (let start = 0, end = 1; start < last; start = end++) {
    const first = tokens[start] as Token;
    if (startsDirective(first)) {
      while (!(tokens[end] as Token).startsLine) end++;
      const [name, ...operands] = tokens.slice(start + 1, end);
      const span = { file, start: first.start, end: (tokens[end - 1] as Token).end };
      parts.push({ kind: "directive", name: name?.text ?? "", hash: first, operands, span, branchEnd: Infinity });
    } else {
      while (end < last && !startsDirective(tokens[end] as Token)) end++;
      parts.push({ kind: "text", tokens: tokens.slice(start, end) });
    }
  }
  return { parts, lastComments: (tokens[last] as Token).before, problems: linkBranches(parts) };
}

/** Sets each `branchEnd`, and gives the conditionals that do not pair up. */
function linkBranches(parts: readonly (Text | Directive)[]): Problem[] {
  const problems: Problem[] = [];
  const open: Directive[] = [];
  parts.forEach((part, index) => {
    if (part.kind === "text") return;
    if (["if", "ifdef", "ifndef"].includes(part.name)) open.push(part);
    if (!["elif", "else", "endif"].includes(part.name)) return;
    const branch = open.pop();
    if (!branch) {
      problems.push({ cause: "syntax", message: `This #${part.name} has no #if.`, span: part.span });
      part.branchEnd = index + 1;
      return;
    }
    branch.branchEnd = index;
    if (part.name !== "endif") open.push(part);
  });
  for (const { name, span } of open) problems.push({ cause: "syntax", message: `This #${name} has no #endif.`, span });
  return problems;
}
