// `goto`. A jump forward leaves a labelled block, and a jump back repeats a labelled loop. Where these would cross, the
// labels become the cases of a switch in a loop.
import { stringLiteral } from "../../print/code.js";
import { canComplete, jump, simple, withComments, type Line } from "../../print/statements.js";
import type { Block, Statement, StatementOf } from "../../typed/tree.js";
import { contains, mentions } from "../../typed/walk.js";
import type { Context } from "../context.js";
import { despite } from "../flow.js";
import { asIdentifier } from "../names/words.js";
import { lowerSequence } from "./blocks.js";
import { lowerStatement } from "./index.js";
import { within } from "./loops.js";
import { hoist } from "./variables.js";

/** The statements from `start` up to `end`, which a jump to `label` leaves or repeats. */
interface Region {
  readonly kind: "block" | "loop";
  readonly label: string;
  start: number;
  end: number;
}

const jumpsTo = (statement: Statement, label: string): boolean =>
  contains(statement, (node) => node.kind === "goto" && node.label === label);

function regionsOf(statements: readonly Statement[]): Region[] {
  return statements.flatMap((statement, at): Region[] => {
    if (statement.kind !== "label") return [];
    const jumpsHere = (each: Statement): boolean => jumpsTo(each, statement.name);
    const [first, last] = [statements.findIndex(jumpsHere), statements.findLastIndex(jumpsHere)];
    return [
      ...(first >= 0 && first < at ? [{ kind: "block", label: statement.name, start: first, end: at } as const] : []),
      ...(last > at ? [{ kind: "loop", label: statement.name, start: at, end: last + 1 } as const] : []),
    ];
  });
}

/** A block may start sooner and a loop may end later. False when a jump leads into the middle of a loop. */
function nest(regions: readonly Region[]): boolean {
  for (;;) {
    const [a, b] =
      regions.flatMap((a) =>
        regions.filter((b) => a.start < b.start && b.start < a.end && a.end < b.end).map((b) => [a, b] as const),
      )[0] ?? [];
    if (!a || !b) return true;
    if (b.kind === "block") b.start = a.start;
    else if (a.kind === "loop") a.end = b.end;
    else return false;
  }
}

/** Declares first the variables that are used beyond the part that declares them. `endOf` says where a part ends. */
export function hoistAcross(statements: readonly Statement[], endOf: (at: number) => number, context: Context): Line[] {
  return statements.flatMap((statement, at) => {
    if (
      statement.kind !== "declare" ||
      statement.variable.storage !== "local" ||
      context.hoisted.has(statement.variable)
    )
      return [];
    return statements.slice(endOf(at)).some((each) => mentions(each, statement.variable))
      ? [hoist(statement.variable, context)]
      : [];
  });
}

/** Where the next label or case stands. */
export const nextMark =
  (statements: readonly Statement[]) =>
  (at: number): number => {
    const found = statements.findIndex(({ kind }, i) => i > at && (kind === "label" || kind === "case"));
    return found < 0 ? statements.length : found;
  };

function withJump<T>(label: string, lines: Line[], context: Context, work: () => T): T {
  const outer = context.labels.get(label);
  context.labels.set(label, lines);
  try {
    return work();
  } finally {
    if (outer) context.labels.set(label, outer);
    else context.labels.delete(label);
  }
}

/** `inner` are the regions that may lie inside it. */
function lowerRegion(
  statements: readonly Statement[],
  region: Region,
  inner: readonly Region[],
  context: Context,
): Line {
  const label = context.locals.invent(asIdentifier(region.label));
  const flow = (context.flow = despite(context.flow, ...statements.slice(region.start, region.end)));
  const write = (): Line[] =>
    context.locals.scoped(() => lowerRegions(statements, region.start, region.end, inner, context));
  const body =
    region.kind === "block"
      ? withJump(region.label, [jump(`break ${label}`, label)], context, write)
      : withJump(region.label, [jump(`continue ${label}`)], context, () => within({ kind: "goto" }, context, write));
  context.flow = flow;
  if (region.kind === "block") return { kind: "block", head: "", label, body };
  return {
    kind: "loop",
    head: "for (;;)",
    label,
    isEndless: true,
    body: canComplete(body) ? [...body, jump("break", "")] : body,
  };
}

/** Each outermost region stands as one block among the statements around it. */
function lowerRegions(
  statements: readonly Statement[],
  start: number,
  end: number,
  regions: readonly Region[],
  context: Context,
): Line[] {
  const folded: Statement[] = [];
  const blocks = new Map<Statement, Region>();
  for (let at = start; at < end;) {
    const statement = statements[at] as Statement;
    const region = regions.find((each) => each.start === at && each.end <= end);
    const next: Statement = region
      ? { kind: "block", statements: statements.slice(at, region.end), span: statement.span }
      : statement;
    if (region) blocks.set(next, region);
    folded.push(next);
    at = region?.end ?? at + 1;
  }
  return lowerSequence(folded, context, (statement) => {
    const region = blocks.get(statement);
    return region
      ? [
          lowerRegion(
            statements,
            region,
            regions.filter((each) => each !== region),
            context,
          ),
        ]
      : lowerStatement(statement, context);
  });
}

function lowerStateMachine(statements: readonly Statement[], context: Context): Line[] {
  const [next, label] = [context.locals.invent("next"), context.locals.invent("jump")];
  const flow = despite(context.flow, ...statements);
  const starts = statements.flatMap((each, at) =>
    each.kind === "label" ? [{ name: each.name, at, comments: each.comments }] : [],
  );
  for (const { name } of starts)
    context.labels.set(name, [simple(`${next} = ${stringLiteral(name).text}`), jump(`continue ${label}`)]);
  const cases = within({ kind: "goto" }, context, () =>
    [{ name: "", at: -1, comments: undefined }, ...starts].flatMap(({ name, at, comments }, i): Line[] => {
      context.flow = flow;
      return [
        ...withComments([{ kind: "case", value: stringLiteral(name) }], comments),
        ...lowerSequence(statements.slice(at + 1, starts[i]?.at), context),
      ];
    }),
  );
  for (const { name } of starts) context.labels.delete(name);
  context.flow = flow;
  return [
    {
      kind: "loop",
      head: `for (let ${next} = ""; ; )`,
      label,
      isEndless: true,
      body: [{ kind: "switch", head: `switch (${next})`, body: cases }, jump("break", "")],
    },
  ];
}

export function lowerWithLabels(statements: readonly Statement[], context: Context): Line[] {
  const regions = regionsOf(statements);
  if (!nest(regions))
    return [...hoistAcross(statements, nextMark(statements), context), ...lowerStateMachine(statements, context)];
  const hoisted = hoistAcross(
    statements,
    (at) => Math.min(...regions.filter(({ start, end }) => at >= start && at < end).map(({ end }) => end)),
    context,
  );
  // The outermost comes first.
  regions.sort((a, b) => a.start - b.start || b.end - a.end || (a.kind === "block" ? -1 : 1));
  return [...hoisted, ...lowerRegions(statements, 0, statements.length, regions, context)];
}

/** A switch with a label in one case that another jumps to: each case becomes a label, and the switch only picks one. */
export function withoutCases(node: StatementOf<"switch">): Block | undefined {
  const { body, span } = node;
  const { statements } = body;
  const sectionOf = nextMark(statements.map((each) => (each.kind === "label" ? { kind: "empty", span } : each)));
  const isCrossed = statements.some(
    (label, at) =>
      label.kind === "label" &&
      statements.some((each, i) => sectionOf(i) !== sectionOf(at) && jumpsTo(each, label.name)),
  );
  if (!isCrossed) return undefined;
  const nameAt = (at: number): string => `case${at}`;
  const jumps = statements.flatMap((each, at): Statement[] =>
    each.kind === "case" ? [each, { kind: "goto", label: nameAt(at), span }] : [],
  );
  const labelled = statements.map((each, at): Statement =>
    each.kind === "case" ? { kind: "label", name: nameAt(at), span } : each,
  );
  return {
    ...body,
    statements: [
      { ...node, comments: undefined, body: { kind: "block", statements: jumps, span } },
      { kind: "break", span },
      ...labelled,
    ],
  };
}
