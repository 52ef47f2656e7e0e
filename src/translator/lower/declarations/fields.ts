// Fields, and the static constructor that gives static ones their values.
import { arrow, assign, atom, member, type Code } from "../../print/code.js";
import { block, braced, simple, withComments, type Line } from "../../print/statements.js";
import { functionsNamed, isOwn, SPECIAL, type ClassSymbol, type VariableSymbol } from "../../typed/symbols.js";
import { classBehind, isNullable } from "../../typed/types.js";
import { contains, type Node } from "../../typed/walk.js";
import { membersOf } from "../analysis/inventory.js";
import { itemTypeOf } from "../analysis/uses.js";
import type { Context } from "../context.js";
import { withPrelude } from "../statements/index.js";
import { declarator, firstValueOf, plainValue, withOriginal, type FirstValue } from "../statements/variables.js";
import { slotText, symbolCode } from "../types.js";
import { fieldsSetBy } from "./constructors.js";
import { bodyOf, contextFor } from "./functions.js";
import { constructorsOf, implicitMember } from "./overloads.js";

/** Whether the value must wait for the class's first use. As the module loads, the program's other classes may not exist. */
export function isLate({ initializer, gap, storage, constant, owner }: VariableSymbol): boolean {
  if (storage !== "static" || constant !== undefined) return false;
  const needsOwnCode = (node: Node): boolean => {
    if (node.kind === "variable")
      return isOwn(node.variable) && !(node.variable.constant !== undefined && node.variable.owner === owner);
    const made =
      node.kind === "newArray"
        ? node.type.of
        : node.kind === "construct" || node.kind === "default" || node.kind === "aggregate"
          ? itemTypeOf(node.type)
          : undefined;
    const used = made
      ? classBehind(made)?.symbol
      : node.kind === "property"
        ? node.property
        : "function" in node
          ? node.function
          : undefined;
    return used !== undefined && isOwn(used);
  };
  return gap !== undefined || contains(initializer, needsOwnCode);
}

export const staticFieldsOf = (symbol: ClassSymbol): VariableSymbol[] =>
  membersOf(symbol).filter((each): each is VariableSymbol => each.kind === "variable" && each.storage === "static");

export function accessText(access: string): string {
  return access === "public" ? "" : `${access} `;
}

/** `name` and `modifiers` are those of the field, or of the property or event that it stands for. */
export function lowerField(field: VariableSymbol, name: string, modifiers: string, context: Context): Line[] {
  const { lowering } = context;
  const owner = field.owner as ClassSymbol;
  const isStatic = field.storage === "static";
  const constructors = constructorsOf(owner);
  const isSet =
    !isStatic &&
    !field.initializer &&
    constructors.length > 0 &&
    constructors.every((each) => fieldsSetBy(each, lowering).has(field));
  const isReadOnly =
    field.isConst === true &&
    (isStatic || owner.category === "ref") &&
    lowering.mutation.isFixed(field) &&
    !isLate(field);
  const head = `${modifiers}${isStatic ? "static " : ""}${isReadOnly ? "readonly " : ""}`;

  const isEarly = owner.members.get(field.name)?.some((each) => lowering.uses.earlyFields.has(each));
  if (isSet && !isEarly) return [simple(`${head}${name}: ${slotText(field, context)}`)];
  const hasOwnDefault = isLate(field) && (field.type.kind === "class" || field.type.kind === "cArray");
  const first: FirstValue = hasOwnDefault
    ? { needsType: true }
    : isLate(field)
      ? plainValue(field, undefined, context)
      : firstValueOf(field, field.initializer, context);
  if (
    isEarly &&
    field.span &&
    (lowering.mutation.isMutable(field.type) ||
      constructors.some((each) => each.initializers?.fields.some((given) => given.field === field)))
  ) {
    lowering.problems.push({
      cause: "unsupported",
      message: `A base class's constructor may use ${field.name}, which has its first value only afterwards here.`,
      span: field.span,
    });
  }
  if (isEarly) {
    // The default stands on the prototype, so that what an override has stored is not overwritten.
    const setDefault =
      first.code && !isNullable(field.type)
        ? [block("static", [simple(assign(member(atom("this.prototype"), name), first.code).text)])]
        : [];
    return [simple(`declare ${modifiers}${name}: ${slotText(field, context)}`), ...setDefault];
  }
  const text =
    isStatic && !first.code
      ? `${name}: ${slotText(field, context)}`
      : declarator(
          name,
          field,
          {
            ...first,
            needsType:
              first.needsType || (isReadOnly && field.type.kind === "primitive" && field.type.name !== "Boolean"),
          },
          context,
        );
  return withOriginal([simple(head + text)], first);
}

export function lowerStaticConstructor(symbol: ClassSymbol, outer: Context): Line[] {
  const { lowering } = outer;
  const [written] = functionsNamed(symbol, SPECIAL.staticConstructor);
  const late = staticFieldsOf(symbol).filter(isLate);
  if (!written?.body && late.length === 0) return [];
  const runner = written ?? implicitMember(symbol, SPECIAL.staticConstructor);
  const context = contextFor([runner], outer);
  const values = late.flatMap((field) =>
    withPrelude(context, () => {
      const first = firstValueOf(field, field.initializer, context);
      return withOriginal(
        [
          simple(
            assign(member(symbolCode(symbol, context, field.span), lowering.members.of(field)), first.code as Code)
              .text,
          ),
        ],
        first,
      );
    }),
  );
  const body = braced([...values, ...(written?.body ? bodyOf(written, context) : [])]);
  return withComments(
    [block("static", [simple(context.helper("staticConstructor", [atom("this"), arrow("", body)]).text)])],
    written?.comments,
  );
}
