// Variables for what the translation needs twice, and the source evaluates once.
import { assign, atom, item, sequence, type Code } from "../../print/code.js";
import { simple } from "../../print/statements.js";
import { libraryOf, type VariableSymbol } from "../../typed/symbols.js";
import type { Expression } from "../../typed/tree.js";
import { contains, type Node } from "../../typed/walk.js";
import { isObjectLike } from "../analysis/mutation.js";
import type { Context } from "../context.js";
import { isStdString } from "../native/library.js";
import { placeText } from "../native/types.js";
import { lowerInto } from "./nulls.js";

function isEffect(node: Node): boolean {
  if (
    (node.kind === "call" && libraryOf(node.function) && node.function.isConst) ||
    (node.kind === "construct" && isStdString(node.type))
  )
    return false;
  if (node.kind === "property") return !node.property.isTrivial && !node.property.get?.catalog && !isPlainGetter(node);
  return ["call", "invoke", "assign", "construct", "allocate", "allocateArray", "newArray", "delete", "throw"].includes(
    node.kind,
  );
}

function isPlainGetter({ property }: Expression & { kind: "property" }): boolean {
  const [only, other] = property.get?.body?.statements ?? [];
  return (
    only?.kind === "return" &&
    !other &&
    !property.get?.isVirtual &&
    !contains(only, (node) => node.kind === "property" || isEffect(node))
  );
}

/** Whether evaluating it twice, or not at all, could be noticed. */
export const hasEffects = (node: Node | undefined): boolean => contains(node, isEffect);

/** Gathers what must be evaluated first. At the top of a statement, each is a `const` before it. */
export class Temporaries {
  readonly steps: Code[] = [];

  constructor(
    private readonly context: Context,
    private readonly isStatement: boolean,
  ) {}

  hold(code: Code, type: () => string, wanted: string): string {
    const name = this.context.locals[this.isStatement ? "invent" : "inventOnce"](wanted);
    this.context.prelude.push(simple(this.isStatement ? `const ${name} = ${item(code)}` : `let ${name}: ${type()}`));
    if (!this.isStatement) this.steps.push(assign(atom(name), code));
    return name;
  }

  /** The expression itself if it has no effects, and else a variable that holds its value. */
  stable(expression: Expression, wanted: string): Expression {
    if (!hasEffects(expression)) return expression;
    const { context } = this;
    const { type, span } = expression;
    const variable: VariableSymbol = { kind: "variable", name: wanted, type, storage: "local", span };
    context.lowering.pointers.adopt(variable, expression);
    context.locals.alias(
      variable,
      this.hold(lowerInto(expression, false, context), () => placeText(expression, context), wanted),
    );
    return { kind: "variable", variable, type, span };
  }

  /** The same place, with no effects left in naming it. */
  stablePlace(place: Expression): Expression {
    const holder = (object: Expression): Expression =>
      object.type.kind === "class" || object.type.kind === "cArray"
        ? this.stablePlace(object)
        : this.stable(object, "target");
    const indexes = (all: readonly Expression[]): Expression[] => all.map((each) => this.stable(each, "index"));
    switch (place.kind) {
      case "field":
        return { ...place, object: holder(place.object) };
      case "property":
        return { ...place, object: place.object && holder(place.object), indexes: indexes(place.indexes) };
      case "element":
        return { ...place, array: this.stable(place.array, "items"), indexes: indexes(place.indexes) };
      case "subscript":
        return { ...place, base: holder(place.base), index: this.stable(place.index, "index") };
      case "dereference":
        return { ...place, operand: this.stable(place.operand, "target") };
      case "call":
        if (isObjectLike(place.type)) return this.stable(place, "target");
        return {
          ...place,
          object: place.object && holder(place.object),
          arguments: place.arguments.map((each) =>
            each.kind === "addressOf"
              ? { ...each, operand: this.stable(each.operand, "key") }
              : this.stable(each, "index"),
          ),
        };
      default:
        return place;
    }
  }

  then(...codes: Code[]): Code {
    return sequence([...this.steps, ...codes]);
  }
}

/** Writes code that uses the expression's value more than once. */
export function withStable(expression: Expression, context: Context, write: (value: Code) => Code): Code {
  const temporaries = new Temporaries(context, false);
  const value = lowerInto(temporaries.stable(expression, "value"), true, context);
  return temporaries.then(write(value));
}
