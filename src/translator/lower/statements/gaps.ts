// What stands in the output where something could not be translated.
import { atom, stringLiteral, type Code } from "../../print/code.js";
import { lineComments } from "../../print/comments.js";
import { remark, simple, withComments, type Line } from "../../print/statements.js";
import { Untranslatable, type Problem } from "../../source/problem.js";
import { textOf, type Span } from "../../source/source-file.js";
import type { Statement } from "../../typed/tree.js";
import type { Context } from "../context.js";

/** Past this, only the start of the original is kept beside a gap. */
const MOST_LINES = 200;

/** The members whose absence only changes how a window looks. */
const LOOKS = [
  /Forms\.\S*\.\w*(Color|Style|Font|Image\w*|Align\w*|Appearance|Padding|Margin|Cursor|Icon|Border\w*|Layout|Opacity) /,
  /Forms\.\S*\.(AutoScale\w*|DoubleBuffered|TopMost|ShowInTaskbar) /,
  /Graphics\.\w+(Mode|Quality|Hint) /,
  /Console\.(Beep|SetWindow\w+|SetBufferSize|CursorSize)\b/,
];

/** Whether the statement only sets such a member, so that the program can go on without it. */
const isOnlyLooks = ({ cause, message }: Problem, statement: Statement | undefined): boolean =>
  cause === "looks" ||
  // The browser's zoom does what these ask of Windows.
  /^SetProcess(DpiAwareness\w*|DPIAware) /.test(message) ||
  (cause === "not-in-library" &&
    statement?.kind === "expression" &&
    LOOKS.some((pattern) => pattern.test(message)) &&
    (statement.expression.kind === "assign" || statement.expression.type.kind === "void"));

export function originalText(span: Span): string[] {
  const lineStart = span.file.text.lastIndexOf("\n", span.start - 1) + 1;
  const indent = /^[ \t]*/.exec(span.file.text.slice(lineStart, span.start))?.[0] ?? "";
  const lines = textOf(span)
    .split("\n")
    .map((line) => (line.startsWith(indent) ? line.slice(indent.length) : line.trimStart()).replaceAll("\t", "  "));
  return lineComments([...lines.slice(0, MOST_LINES), ...(lines.length > MOST_LINES ? ["…"] : [])].join("\n"));
}

/** A value that throws when it is asked for. */
export function gapValue(problem: Problem, type: string | undefined, context: Context): Code {
  context.lowering.problems.push(problem);
  return context.helper("notSupported", [stringLiteral(problem.message)], type ? [type] : []);
}

/** The statements that use a designer's local of a missing type are left out, so it needs no value, and must not throw. */
export function localGapValue(problem: Problem, type: string, context: Context): Code {
  if (problem.cause !== "not-in-library" || context.fn?.name !== "InitializeComponent")
    return gapValue(problem, type, context);
  context.lowering.problems.push(problem);
  return atom("undefined as never");
}

/** A gap where no code can stand, as among the members of a class. */
export function gapComment(problem: Problem, span: Span, context: Context): Line[] {
  context.lowering.problems.push(problem);
  return remark([...lineComments(`Not translated: ${problem.message}`), ...originalText(span)]);
}

/** What the designer wrote is left out, so that the window still opens. */
export function gapLines(problem: Problem, span: Span, context: Context, statement?: Statement): Line[] {
  if (isOnlyLooks(problem, statement)) return gapComment({ ...problem, cause: "looks" }, span, context);
  if (problem.cause === "not-in-library" && context.fn?.name === "InitializeComponent")
    return gapComment(problem, span, context);
  return withComments([simple(gapValue(problem, undefined, context).text)], {
    before: originalText(span),
    after: [],
    blankBefore: false,
  });
}

/** Runs the work, and gives what `recover` makes of its problem if it is abandoned. */
export function orGap<T>(context: Context, work: () => T, recover: (problem: Problem) => T): T {
  const { flow, prelude } = context;
  const { length } = prelude;
  try {
    return context.module.tentatively(work);
  } catch (error) {
    if (!(error instanceof Untranslatable)) throw error;
    context.flow = flow;
    context.prelude = prelude.slice(0, length);
    return recover(error.problem);
  }
}
