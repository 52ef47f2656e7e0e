// What stands at the top of a module.
import { item } from "../../print/code.js";
import { simple, withBlank, withComments, type Line } from "../../print/statements.js";
import type { Declared, VariableSymbol } from "../../typed/symbols.js";
import { accessorsOf, membersOf, type Definition } from "../analysis/inventory.js";
import { Context, type Lowering } from "../context.js";
import { lower } from "../expressions/index.js";
import { hasEffects } from "../expressions/temporaries.js";
import type { Module, Section } from "../module.js";
import { gapComment, orGap } from "../statements/gaps.js";
import { withPrelude } from "../statements/index.js";
import { declarator, firstValueOf, isConst, isStaticValue, withOriginal } from "../statements/variables.js";
import { threadableLines } from "../threads/statements.js";
import { refText, slotText } from "../types.js";
import { lowerClass } from "./classes.js";
import { lowerEnum } from "./enums.js";
import { lowerFunction } from "./functions.js";

function exported(line: Line): Line {
  if (line.kind === "simple") return { ...line, text: `export ${line.text}` };
  return line.kind === "block" ? { ...line, head: `export ${line.head}` } : line;
}

function lowerGlobal(variable: VariableSymbol, context: Context): Line[] {
  const name = context.lowering.globals.of(variable) as string;
  if (variable.storage === "staticLocal" && (!isStaticValue(variable) || variable.gap)) {
    const text = slotText(variable, context);
    return [simple(`let ${name}!: ${context.lowering.isCell(variable) ? refText(text, context) : text}`)];
  }
  // A gap must not stop the module from loading.
  if (variable.gap)
    return [
      ...gapComment(variable.gap.problem, variable.gap.span, context),
      simple(`let ${declarator(name, variable, { needsType: true }, context)}`),
    ];
  const first = firstValueOf(variable, variable.initializer, context);
  context.module.hasEffects ||= hasEffects(variable.initializer);
  return withOriginal(
    [
      simple(
        `${first.code && isConst(variable, context) ? "const" : "let"} ${declarator(name, variable, first, context)}`,
      ),
    ],
    first,
  );
}

function linesOf(definition: Definition, context: Context): Line[] {
  const { globals } = context.lowering;
  switch (definition.kind) {
    case "class":
      return lowerClass(definition, context);
    case "enum":
      return lowerEnum(definition, context);
    case "function":
      return lowerFunction(definition, `function ${globals.of(definition)}`, context);
    case "variable":
      return lowerGlobal(definition, context);
    case "macro":
      return [simple(`const ${globals.of(definition)} = ${item(lower(definition.value, context))}`)];
    case "gap":
      return gapComment(definition.problem, definition.span, context);
    case "comments":
      return [];
  }
}

export function lowerDefinition(definition: Definition, module: Module, lowering: Lowering): Section {
  const context = new Context(lowering, module);
  const holders: Declared[] =
    definition.kind === "class"
      ? membersOf(definition).flatMap(accessorsOf)
      : definition.kind === "function"
        ? [definition]
        : [];
  const statics = holders
    .flatMap((each) => lowering.globals.staticLocals.get(each) ?? [])
    .flatMap((each) => lowerGlobal(each, context));
  let lines: Line[] = [];
  const before = withPrelude(context, () => {
    lines = orGap(
      context,
      () => linesOf(definition, context),
      (problem) => gapComment(problem, definition.span ?? problem.span, context),
    );
    return [];
  });
  const after = threadableLines(definition, context);
  return {
    lines(isExported) {
      const names: readonly Declared[] =
        definition.kind === "enum" ? [definition, ...definition.enumerators] : "name" in definition ? [definition] : [];
      const own = names.some(isExported) ? lines.map(exported) : lines;
      const commented = withComments(
        [...before, ...own, ...after],
        definition.kind === "function" ? undefined : definition.comments,
      );
      const standsApart = definition.kind !== "variable" && definition.kind !== "macro";
      return [statics, commented].flatMap((part) =>
        part.map((line, i) => (i === 0 && standsApart ? withBlank(line) : line)),
      );
    },
  };
}
