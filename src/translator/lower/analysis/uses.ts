// How the program uses its own declarations, where that decides what their translation needs.
import { constantOf } from "../../typed/constants.js";
import {
  libraryOf,
  fieldsOf,
  functionsNamed,
  SPECIAL,
  type ClassSymbol,
  type Declared,
  type FunctionSymbol,
  type VariableSymbol,
} from "../../typed/symbols.js";
import { literalText, type Call, type Expression } from "../../typed/tree.js";
import {
  classBehind,
  classType,
  describeType,
  isClassNamed,
  isHandleTo,
  isObject,
  isValueType,
  lineageOf,
  sameType,
  supertypesOf,
  type ClassType,
  type Type,
} from "../../typed/types.js";
import { walk, type Node } from "../../typed/walk.js";
import { classesCopiedThrough, isImmutableClass, libraryTypeArguments } from "../native/library.js";
import { closure, type Body, type Inventory } from "./inventory.js";

/** The members of Array whose answer depends on the type of the items. */
const NEED_ITEM_TYPE = ["SetValue", "Clear", "Resize", "Find", "FindLast", "Copy", "CopyTo", "Initialize"];

/** The members of generic collections that give `default(T)`. */
const GIVE_DEFAULTS = ["TryGetValue", "Find", "FindLast", "TryDequeue", "TryPeek", "TryPop", "TryTake"];

export const isObjectMethod = ({ owner, isStatic }: FunctionSymbol): boolean =>
  !isStatic &&
  owner !== undefined &&
  ["System.Object", "System.ValueType"].some((name) => isClassNamed(classType(owner), name));

export const isThis = (expression: Expression | undefined): boolean =>
  expression?.kind === "this" || (expression?.kind === "dereference" && expression.operand.kind === "this");

/** Whether TypeScript may take the expression's type to be one value. */
const hasLiteralType = (expression: Expression): boolean =>
  constantOf(expression) !== undefined || literalText(expression) !== undefined || expression.kind === "variable";

export class Uses {
  /** Members that are used where TypeScript's `private` or `protected` would forbid it. */
  readonly exposed = new Set<Declared>();
  /** The classes at the top of the hierarchies that need Object's methods. */
  readonly extendObject = new Set<ClassSymbol>();
  /** Interfaces that a cast or a `typeid` names. */
  readonly testedInterfaces = new Set<ClassSymbol>();
  /** Classes whose objects are handled as Object, so that their name may be printed. */
  readonly boxedClasses = new Set<ClassSymbol>();
  /** Variables that are compared with a constant. TypeScript refuses that where it knows the answer. */
  readonly comparedVariables = new Set<VariableSymbol>();
  readonly copiedClasses: ReadonlySet<ClassSymbol>;
  /** The fields that an override may use while a base class's constructor runs, before JavaScript has made them. */
  readonly earlyFields: ReadonlySet<Declared>;
  asksForTypes = false;
  readonly #itemTypes = new Set<string>();
  /** The generic collections from which the program takes default values, each with the type of those values. */
  readonly #defaultGivers: ClassType[] = [];
  readonly #copied: ClassSymbol[] = [];

  constructor(inventory: Inventory) {
    const exempt = new Set<Node>();
    inventory.walk((node, body) => {
      if (node.kind === "call") this.#visitCall(node, exempt);
      if ((node.kind === "convert" || node.kind === "typeof") && !exempt.has(node)) this.#visitConversion(node);
      // The C++ library copies items where no conversion shows it.
      const copier = node.kind === "call" || node.kind === "construct" ? node.function : undefined;
      if (copier && libraryOf(copier))
        for (const { type } of (node as Call).arguments) this.#copied.push(...classesCopiedThrough(type, copier));
      if (node.kind === "concat") for (const { type } of node.parts) this.#noteBoxed(type);
      const isEquality = node.kind === "compare" && (node.operator === "==" || node.operator === "!=");
      const compared = isEquality ? [node.left, node.right] : node.kind === "switch" ? [node.subject] : [];
      if (compared.every(hasLiteralType))
        for (const each of compared) if (each.kind === "variable") this.comparedVariables.add(each.variable);
      this.#visitAccess(node, body);
    });
    const partsOf = (symbol: ClassSymbol): ClassSymbol[] =>
      [
        symbol.base,
        ...fieldsOf(symbol).map(({ type }) => itemTypeOf(type)),
        ...(libraryOf(symbol) ? libraryTypeArguments(classType(symbol)) : []),
      ].flatMap((type) => (type?.kind === "class" ? [type.symbol] : []));
    this.copiedClasses = closure(this.#copied, partsOf);
    this.earlyFields = new Set(
      inventory.classes.flatMap((symbol) => (symbol.category === "ref" ? fieldsUsedEarly(symbol, inventory) : [])),
    );
  }

  /** Whether arrays of these items must know their type at run time. */
  needsItemType(item: Type): boolean {
    return this.#itemTypes.has(describeType(item));
  }

  /** Whether a collection must know its type arguments at run time, to give a zero where it would give null. */
  givesDefaults(type: ClassType): boolean {
    const item = type.arguments.at(-1);
    const isAsked = (asked: ClassType): boolean =>
      supertypesOf(type).some(({ symbol }) => symbol === asked.symbol) &&
      (asked.arguments.at(-1)?.kind === "parameter" || sameType(asked.arguments.at(-1) ?? type, item ?? type));
    return item !== undefined && isValueType(item) && this.#defaultGivers.some(isAsked);
  }

  #noteBoxed(type: Type): void {
    const symbol = classBehind(type)?.symbol;
    if (symbol) this.boxedClasses.add(symbol);
    for (let inner = type; inner.kind === "array"; inner = inner.of) this.#itemTypes.add(describeType(inner.of));
  }

  #visitCall({ function: callee, object, arguments: args, through }: Call, exempt: Set<Node>): void {
    const receiver = object && classBehind(object.type);
    if (isObjectMethod(callee) && object) {
      this.asksForTypes ||= callee.name === "GetType";
      if (callee.name === "ToString" || callee.name === "GetType") this.#noteBoxed(object.type);
      const top = receiver?.symbol.category === "ref" ? lineageOf(receiver).at(-2)?.symbol : undefined;
      if (top) this.extendObject.add(top);
    }
    if (callee.catalog && through && GIVE_DEFAULTS.includes(callee.name)) this.#defaultGivers.push(through);
    if (callee.owner && isClassNamed(classType(callee.owner), "System.Array")) {
      for (const each of [object, ...args]) {
        const array = each?.kind === "convert" || each?.kind === "addressOf" ? each.operand : each;
        if (each && !isObject(each.type)) exempt.add(each);
        if (
          array?.type.kind === "array" &&
          NEED_ITEM_TYPE.includes(callee.name) &&
          (isValueType(array.type.of) || callee.name === "Clear")
        )
          this.#noteBoxed(array.type);
      }
    } else if (callee.catalog && callee.owner?.name !== "Buffer") {
      for (const each of args)
        if (each.kind === "convert" && each.operand.type.kind === "array" && !isObject(each.type)) exempt.add(each);
    }
  }

  #visitConversion(node: Expression & { kind: "convert" | "typeof" }): void {
    const target = classBehind(node.kind === "typeof" ? node.of : node.type)?.symbol;
    if (node.kind === "typeof") this.asksForTypes = true;
    if (
      target?.category === "interface" &&
      (node.kind === "typeof" || node.conversion === "tested" || node.conversion === "checked")
    )
      this.testedInterfaces.add(target);
    if (node.kind === "typeof") return;
    const { conversion, operand, type } = node;
    if (conversion === "copy" && target) this.#copied.push(target);
    const isWidened = isObject(type) || target?.category === "interface" || isHandleTo(type, "System.Array");
    if ((conversion === "upcast" && isWidened) || conversion === "box") this.#noteBoxed(operand.type);
  }

  #visitAccess(node: Node, { of }: Body): void {
    if (node.kind === "addressOf" && (node.operand.kind === "field" || node.operand.kind === "variable")) {
      // A Ref names the field as a key, which a private one is not.
      if (node.operand.type.kind !== "class" || isImmutableClass(node.operand.type))
        this.exposed.add(node.operand.kind === "field" ? node.operand.field : node.operand.variable);
    }
    if (node.kind === "aggregate" && node.type.kind === "class")
      for (const field of fieldsOf(node.type.symbol)) this.exposed.add(field);
    const member =
      node.kind === "variable"
        ? node.variable
        : node.kind === "field"
          ? node.field
          : node.kind === "property"
            ? node.property
            : "function" in node
              ? node.function
              : undefined;
    const { owner } = member ?? {};
    if (!member || !owner || owner === of.owner) return;
    const object = "object" in node ? node.object : node.kind === "delegate" ? node.target : undefined;
    const isInherited =
      of.owner !== undefined && supertypesOf(classType(of.owner)).some(({ symbol }) => symbol === owner);
    const isConstructed = node.kind === "construct" && !(of.kind === "function" && of.initializers?.base === node);
    if (member.access === "private" || !isInherited || isConstructed || (object && !isThis(object))) {
      this.exposed.add(member);
      if (member.kind === "function" && member.accessorOf) this.exposed.add(member.accessorOf);
    }
  }
}

export const itemTypeOf = (type: Type): Type => (type.kind === "cArray" ? itemTypeOf(type.of) : type);

/** The fields of the classes below this one that its constructors may come to use. */
function fieldsUsedEarly(symbol: ClassSymbol, inventory: Inventory): Declared[] {
  const subtypes = inventory.subtypesOf(symbol);
  const used: Declared[] = [];
  closure(subtypes.length > 0 ? functionsNamed(symbol, SPECIAL.constructor) : [], ({ body }) => {
    const called: (FunctionSymbol | undefined)[] = [];
    walk(body, (node) => {
      if (!("object" in node) || !isThis(node.object)) return;
      if (node.kind === "call") called.push(node.function);
      else used.push(node.kind === "field" ? node.field : node.property);
      if (node.kind === "property") called.push(node.property.get, node.property.set);
    });
    return called.flatMap((each) => (each ? [each, ...inventory.overridersOf(each)] : []));
  });
  return used.filter(({ owner }) => owner && subtypes.includes(owner));
}
