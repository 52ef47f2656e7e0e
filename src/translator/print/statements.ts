// TypeScript statements and declarations, and their text. The formatter gives the text its layout.
import type { Comments } from "../parse/syntax.js";
import type { Code } from "./code.js";
import { commentLines } from "./comments.js";

export interface Clause {
  /** What stands before the brace, such as `else if (x)` or `class A`. */
  readonly head: string;
  readonly body: readonly Line[];
}

export type Line = { readonly comments?: Comments } & (
  | { readonly kind: "simple"; readonly text: string }
  /** `return`, `throw`, `break` and `continue`. A break knows its label. */
  | { readonly kind: "jump"; readonly text: string; readonly breaks?: string }
  | { readonly kind: "comment" }
  | { readonly kind: "case"; readonly value?: Code }
  | { readonly kind: "if"; readonly condition: Code; readonly then: readonly Line[]; readonly else?: readonly Line[] }
  /** `tail` is the `while (…)` of a `do`. */
  | (Clause & { readonly kind: "loop"; readonly label?: string; readonly isEndless: boolean; readonly tail?: string })
  | (Clause & { readonly kind: "switch" })
  | (Clause & { readonly kind: "block"; readonly label?: string; readonly tail?: string })
  | {
      readonly kind: "try";
      readonly body: readonly Line[];
      readonly catch?: Clause;
      readonly finally?: readonly Line[];
    }
);

export const simple = (text: string): Line => ({ kind: "simple", text: `${text};` });
export const jump = (text: string, breaks?: string): Line => ({ kind: "jump", text: `${text};`, breaks });
export const block = (head: string, body: readonly Line[], tail?: string): Line => ({
  kind: "block",
  head,
  body,
  tail,
});
export const remark = (before: readonly string[]): Line[] =>
  before.length === 0 ? [] : [{ kind: "comment", comments: { before, after: [], blankBefore: false } }];

/** Puts the comments of a statement around what it became, which may be nothing. */
export function withComments(lines: readonly Line[], comments: Comments | undefined): Line[] {
  const [first, ...others] = lines;
  if (!comments) return [...lines];
  if (!first)
    return remark([...comments.before, ...comments.after]).map((line) => withBlank(line, comments.blankBefore));
  // What followed a body on its line would come after the closing brace.
  const [above, beside] = "body" in first && first.kind === "block" ? [comments.after, []] : [[], comments.after];
  const before = [...comments.before, ...above, ...(first.comments?.before ?? [])];
  const after = [...(first.comments?.after ?? []), ...beside];
  return [
    {
      ...first,
      comments: { before, after, blankBefore: comments.blankBefore || first.comments?.blankBefore === true },
    },
    ...others,
  ];
}

export const withBlank = (line: Line, blankBefore = true): Line => ({
  ...line,
  comments: { before: [], after: [], ...line.comments, blankBefore },
});

function bodiesOf(line: Line): (readonly Line[] | undefined)[] {
  if (line.kind === "if") return [line.then, line.else];
  if (line.kind === "try") return [line.body, line.catch?.body, line.finally];
  return "body" in line ? [line.body] : [];
}

/** `labels` has "" where a plain `break` would leave the statement. */
function breaksOut(lines: readonly Line[] = [], labels: readonly (string | undefined)[]): boolean {
  return lines.some((line) => {
    if (line.kind === "jump") return line.breaks !== undefined && labels.includes(line.breaks);
    const inner = line.kind === "loop" || line.kind === "switch" ? labels.filter((label) => label !== "") : labels;
    return bodiesOf(line).some((body) => breaksOut(body, inner));
  });
}

function completes(line: Line): boolean {
  switch (line.kind) {
    case "jump":
      return false;
    case "if":
      return canComplete(line.then) || canComplete(line.else ?? []);
    case "loop":
      return breaksOut(line.body, ["", line.label]) || !line.isEndless;
    case "switch":
      return (
        breaksOut(line.body, [""]) ||
        canComplete(line.body) ||
        !line.body.some((each) => each.kind === "case" && !each.value)
      );
    case "block":
      return canComplete(line.body) || breaksOut(line.body, [line.label]);
    case "try":
      return (
        (canComplete(line.body) || (line.catch !== undefined && canComplete(line.catch.body))) &&
        canComplete(line.finally ?? [])
      );
    default:
      return true;
  }
}

/** Whether the end of the statements can be reached, as the compiler sees it. */
export function canComplete(lines: readonly Line[]): boolean {
  return lines
    .slice(
      Math.max(
        lines.findLastIndex(({ kind }) => kind === "case"),
        0,
      ),
    )
    .every(completes);
}

export const braced = (lines: readonly Line[]): string => (lines.length === 0 ? "{}" : `{\n${printLines(lines)}\n}`);

/** Past this, a body no longer fits on the line of its `if` or its loop. */
const SHORT = 100;

function bodyAfter(head: string, lines: readonly Line[]): string {
  const [only, other] = lines;
  const isBare =
    only &&
    !other &&
    !only.comments?.before.length &&
    !only.comments?.after.length &&
    (only.kind === "simple" || only.kind === "jump");
  const fits = isBare && head.length + only.text.length < SHORT && !/^(const|let) /.test(only.text);
  return `${head} ${fits ? only.text : braced(lines)}`;
}

function printIf(first: Line & { kind: "if" }): string {
  if (!first.else?.length) return bodyAfter(`if (${first.condition.text})`, first.then);
  const clauses = [`if (${first.condition.text}) ${braced(first.then)}`];
  let rest = first.else;
  for (let [next] = rest; rest.length === 1 && next?.kind === "if" && !next.comments?.before.length; [next] = rest) {
    clauses.push(`if (${next.condition.text}) ${braced([...remark(next.comments?.after ?? []), ...next.then])}`);
    rest = next.else ?? [];
  }
  return [...clauses, ...(rest.length > 0 ? [braced(rest)] : [])].join(" else ");
}

function printLine(line: Line): string {
  const label = "label" in line && line.label ? `${line.label}: ` : "";
  switch (line.kind) {
    case "simple":
    case "jump":
      return line.text;
    case "comment":
      return "";
    case "case":
      return line.value ? `case ${line.value.text}:` : "default:";
    case "if":
      return printIf(line);
    case "loop":
      return label + (line.tail ? `${line.head} ${braced(line.body)} ${line.tail};` : bodyAfter(line.head, line.body));
    case "switch":
    case "block":
      return `${label}${line.head} ${braced(line.body)}${line.kind === "block" ? (line.tail ?? "") : ""}`.trimStart();
    case "try":
      return [
        `try ${braced(line.body)}`,
        line.catch && `${line.catch.head} ${braced(line.catch.body)}`,
        line.finally && `finally ${braced(line.finally)}`,
      ]
        .filter(Boolean)
        .join(" ");
  }
}

export function printLines(lines: readonly Line[]): string {
  return lines
    .flatMap((line, i) => {
      const { before = [], after = [], blankBefore = false } = line.comments ?? {};
      const text = [printLine(line), commentLines(after).join("\n")].filter(Boolean).join(" ");
      return [...(blankBefore && i > 0 ? [""] : []), ...commentLines(before), ...(text === "" ? [] : [text])];
    })
    .join("\n");
}
