// Follows every pointer of the program from where it is made to where it is used, so that each gets its lightest form.
import { constantOf } from "../../typed/constants.js";
import { layoutOf } from "../../typed/layout.js";
import {
  fieldsOf,
  isOwn,
  libraryOf,
  type ClassSymbol,
  type FunctionSymbol,
  type VariableSymbol,
} from "../../typed/symbols.js";
import {
  literalText,
  type Call,
  type Compare,
  type Construct,
  type Convert,
  type Expression,
} from "../../typed/tree.js";
import { describeType, referent, sameType, type Type } from "../../typed/types.js";
import { childrenOf, codeOf, contains, type Node } from "../../typed/walk.js";
import type { Inventory } from "../analysis/inventory.js";
import {
  crtCall,
  givenBuffer,
  isCharacter,
  isFromCrt,
  isMarked,
  isStdString,
  itemTypeOf,
  mayGiveNull,
  pointeeOf,
  stdNameOf,
  unbound,
  uncast,
  vectorMemberOf,
} from "./library.js";
import { Need, Origin, Slot } from "./slots.js";

type Holder = VariableSymbol | FunctionSymbol;

const MOVING = Origin.array | Origin.inside | Origin.stepped;

const isPointer = ({ type }: { readonly type: Type }): boolean => type.kind === "pointer";

const goesBack = (offset: Expression): boolean =>
  contains(offset, (node) => node.kind === "negate" || (node.kind === "arithmetic" && node.operator === "-")) ||
  (constantOf(offset) ?? 0) < 0;

export const isLiteralPointer = (pointer: Expression): boolean =>
  pointer.kind === "convert" && pointer.conversion === "decay" && literalText(pointer.operand) !== undefined;

/** Whether a pointer that is passed to the C++ library is one of its items, and so neither an iterator nor text. */
export function isItemArgument(
  { function: symbol, arguments: [first] }: Call | Construct,
  { type }: Expression,
): boolean {
  const container = symbol?.owner?.instanceOf?.arguments;
  const isAlike = (other: Type): boolean => other.kind === "pointer" && sameType(other.to, pointeeOf(type));
  if (container) return container.some((each) => each.kind !== "value" && isAlike(each));
  if (["make_pair", "min", "max"].includes(symbol?.name ?? "")) return true;
  return first !== undefined && isAlike(itemTypeOf(first.type));
}

/** Whether the C++ library takes a pointer as text or as bytes. */
export function isRawArgument(call: Call | Construct, argument: Expression): boolean {
  const {
    function: symbol,
    arguments: [first],
  } = call;
  if (!symbol?.instanceOf) return symbol?.owner?.instanceOf === undefined || symbol.owner.name === "ostream_iterator";
  return (
    symbol.name === "marshal_as" ||
    (!symbol.owner &&
      isCharacter(pointeeOf(argument.type)) &&
      first !== undefined &&
      isStdString(itemTypeOf(first.type)))
  );
}

export class PointerFlow {
  readonly #holders = new Map<Holder, Slot>();
  /** Pointers in arrays, in containers and behind other pointers share one slot for each type. */
  readonly #stored = new Map<string, Slot>();
  readonly #expressions = new Map<Expression, Slot>();
  readonly #destinations = new Map<Expression, Slot>();
  /** Each class whose bytes are needed if its slot turns out to have the fact. */
  readonly #viewed: { readonly type: Type; readonly slot: Slot; readonly fact: number }[] = [];
  /** The out parameters of the C runtime. They give a variable a pointer without tying it to its type's slot. */
  readonly #outputs = new Set<Expression>();

  readonly #spilling = new Set<Expression>();
  readonly #unions: readonly ClassSymbol[];
  #viewedClasses: Set<ClassSymbol> | undefined;
  /** The manipulators and flags that the program names. Some types only print differently under one of them. */
  readonly streamFlags = new Set<string>();

  constructor({ functions, bodies, classes }: Inventory, main?: FunctionSymbol) {
    this.#unions = classes.filter(({ category }) => category === "union");
    for (const variable of bodies.flatMap(({ of }) => (of.kind === "variable" ? [of] : []))) {
      this.#assign(variable.initializer, variable);
      this.#visitAll(variable.initializer);
    }
    for (const symbol of functions) this.#visitFunction(symbol);
    for (const { type } of main?.parameters ?? []) {
      if (type.kind === "pointer")
        this.stored(type.to.kind === "pointer" ? type.to : type).add(
          isCharacter(pointeeOf(type.to)) || isCharacter(type.to) ? Origin.text : 0,
        );
      if (type.kind === "pointer" && type.to.kind === "pointer") this.stored(type).add(Origin.array | Origin.untyped);
    }
    if (main) this.#shareSignature(main);
  }

  /** The slot of a variable, or of a function's result. */
  of(holder: Holder): Slot {
    const type = holder.kind === "function" ? holder.returns : holder.type;
    if (!this.#holders.has(holder) && (type.kind !== "pointer" || !holder.span || libraryOf(holder)))
      return this.stored(referent(type));
    const slot = this.#holders.get(holder) ?? new Slot(pointeeOf(type));
    this.#holders.set(holder, slot);
    return slot;
  }

  stored(type: Type): Slot {
    const key = describeType(pointeeOf(type));
    const slot = this.#stored.get(key) ?? new Slot(pointeeOf(type)).add(Origin.null);
    this.#stored.set(key, slot);
    return slot;
  }

  /** The slot that holds an expression's own value. */
  at(pointer: Expression): Slot {
    const slot = this.#expressions.get(pointer) ?? this.#newSlot(pointer);
    this.#expressions.set(pointer, slot);
    return slot;
  }

  /** The slot to which an expression's value goes. */
  destinationOf(pointer: Expression): Slot | undefined {
    return this.#destinations.get(pointer);
  }

  /** Makes a variable of the translator's own hold an expression's value as it is written. */
  adopt(variable: VariableSymbol, value: Expression): void {
    if (isPointer(value)) this.#holders.set(variable, this.destinationOf(value) ?? this.at(value));
  }

  /** Whether the bytes that are used at the address of a field go on past it. */
  spills(address: Expression): boolean {
    return this.#spilling.has(address);
  }

  /** Whether the class is read or written as bytes. */
  isViewed(symbol: ClassSymbol): boolean {
    return (this.#viewedClasses ??= this.#findViewedClasses()).has(symbol);
  }

  #findViewedClasses(): Set<ClassSymbol> {
    const classes = new Set<ClassSymbol>();
    const add = (type: Type): void => {
      if (type.kind === "cArray") add(type.of);
      if (type.kind !== "class" || !isOwn(type.symbol) || classes.has(type.symbol)) return;
      classes.add(type.symbol);
      for (const part of [type.symbol.base ?? [], fieldsOf(type.symbol).map((field) => field.type)].flat()) add(part);
    };
    for (const { type, slot, fact } of this.#viewed) if (slot.has(fact)) add(type);
    for (const symbol of this.#unions) for (const { type } of fieldsOf(symbol)) add(type);
    return classes;
  }

  #newSlot(pointer: Expression): Slot {
    const slot = new Slot(pointeeOf(pointer.type));
    switch (pointer.kind) {
      case "variable":
        return libraryOf(pointer.variable) ? slot.add(Origin.single) : this.of(pointer.variable);
      case "field":
        return this.of(pointer.field).add(Origin.null);
      case "assign":
        return this.at(pointer.target);
      case "comma":
        return this.#send(pointer.right, slot);
      case "macro":
        return this.#send(pointer.macro.value, slot);
      case "conditional":
        return this.#send(pointer.whenTrue, this.#send(pointer.whenFalse, slot));
      case "null":
      case "default":
        return slot.add(Origin.null);
      case "function":
      case "lambda":
        return slot;
      case "this":
      case "allocate":
        return slot.add(Origin.single | Origin.untyped);
      case "allocateArray":
        return slot.add(Origin.array);
      case "addressOf":
        return this.#addressSlot(slot, pointer.operand);
      case "arithmetic":
        return this.#moved(slot, pointer.left, pointer.operator === "-" || goesBack(pointer.right)).add(Origin.stepped);
      case "convert":
        return this.#convertedSlot(slot, pointer);
      case "call":
        return this.#resultSlot(slot, pointer);
      default:
        return pointer.type.kind === "cArray" ? slot : this.stored(pointer.type);
    }
  }

  #moved(slot: Slot, base: Expression, mayGoBack: boolean): Slot {
    if (base.type.kind === "cArray") slot.add(literalText(base) === undefined ? Origin.array : Origin.text);
    else slot.takes(this.at(base).add(Need.indexed | (mayGoBack ? Need.placed : 0)));
    return slot.add(Origin.inside);
  }

  #addressSlot(slot: Slot, place: Expression): Slot {
    if (place.kind === "subscript") return this.#moved(slot, place.base, goesBack(place.index));
    if (place.kind === "dereference" && isPointer(place.operand)) return slot.takes(this.at(place.operand));
    const container = place.kind === "call" && place.object ? stdNameOf(place.object.type) : undefined;
    const isItem = place.kind === "element" || ["vector", "deque", "string", "wstring"].includes(container ?? "");
    return slot.add(Origin.untyped | (isItem ? Origin.array | Origin.inside : Origin.single));
  }

  #convertedSlot(slot: Slot, pointer: Convert): Slot {
    const { conversion, type } = pointer;
    const operand = conversion === "reinterpret" ? uncast(pointer.operand) : pointer.operand;
    if (conversion === "decay") return slot.add(isLiteralPointer(pointer) ? Origin.text : Origin.array);
    if (conversion === "upcast") return this.#send(operand, slot);
    if (conversion !== "reinterpret")
      return slot.add(
        Origin.single | (this.#sendOne(operand).has(Origin.null) || conversion === "tested" ? Origin.null : 0),
      );
    if (crtCall(uncast(operand), "malloc", "calloc", "realloc") && pointeeOf(type).kind !== "void") {
      return slot.add(allocatesOne(uncast(operand) as Call, pointeeOf(type)) ? Origin.single : Origin.array);
    }
    if (!isPointer(operand)) return slot.add(MOVING | Origin.bytes);
    const [from, to] = [pointeeOf(operand.type), pointeeOf(type)];
    const source = this.at(operand);
    if (sameType(from, to)) return slot.takes(source);
    if (to.kind === "void") {
      this.#viewed.push({ type: from, slot, fact: Need.raw });
      return slot.takes(source).add(from.kind === "primitive" ? Origin.bytes : 0);
    }
    // An object that went through `void*` comes back as itself.
    if (from.kind === "void" && to.kind !== "primitive") {
      this.#viewed.push({ type: to, slot: source, fact: Origin.bytes });
      return slot.takes(source).add(Origin.inside | Origin.untyped);
    }
    source.add(Need.raw);
    for (const each of [from, to]) this.#viewed.push({ type: each, slot: source, fact: Need.raw });
    return slot.add(Origin.array | Origin.inside | Origin.bytes | (from.kind === "void" ? Origin.untyped : 0));
  }

  #resultSlot(slot: Slot, call: Call): Slot {
    const {
      function: symbol,
      object,
      arguments: [first],
    } = call;
    if (mayGiveNull(symbol)) slot.add(Origin.null);
    if (symbol.name === "what" && !isOwn(symbol)) return slot.add(Origin.text | MOVING);
    if (isOwn(symbol) || symbol.returns.kind === "reference") return this.of(symbol);
    if (symbol.catalog) return slot.add(MOVING | Origin.bytes);
    if (isMarked(symbol, "text") || symbol.name === "marshal_as" || (object && isStdString(object.type)))
      return slot.add(Origin.text);
    if (isMarked(symbol, "gives")) return slot.takes(this.at(givenBuffer(call)));
    if (first && isMarked(symbol, "into"))
      return this.#moved(slot, uncast(first), symbol.name === "memchr").add(Need.indexed);
    if (symbol.name === "__va_next")
      return slot.add(isCharacter(slot.pointee) ? Origin.text | Origin.array | Origin.inside : Origin.single);
    if (isMarked(symbol, "fresh") || crtCall(call, "malloc", "calloc", "realloc"))
      return slot.add(Origin.array | Origin.bytes);
    if (isFromCrt(symbol)) return slot.add(slot.pointee.kind === "class" ? Origin.single : MOVING);
    if (symbol.name === "op_MemberSelection") return slot.add(Origin.single | Origin.untyped);
    if (isItemArgument(call, call)) return this.stored(call.type);
    return slot.add(Origin.untyped | (/^(c?begin|data)$/.test(vectorMemberOf(call) ?? "") ? Origin.array : MOVING));
  }

  #send(value: Expression, destination: Slot): Slot {
    if (isPointer(value)) this.#destinations.set(value, destination.takes(this.at(value)));
    return destination;
  }

  /** For a use that takes the one object that is pointed to. */
  #sendOne(pointer: Expression): Slot {
    return this.#send(pointer, new Slot(pointeeOf(pointer.type)));
  }

  #assign(value: Expression | undefined, holder: Holder): void {
    if (value && isPointer(value)) this.#send(value, this.of(holder));
  }

  #store(value: Expression | undefined): void {
    if (value && isPointer(value)) this.#send(value, this.stored(value.type));
  }

  /** Text is thrown as a string, and an object as itself, so that a `catch` can tell them. */
  #throw(value: Expression): void {
    if (!isCharacter(pointeeOf(value.type))) {
      this.#sendOne(value);
      return;
    }
    this.at(value).add(Need.raw);
    this.#destinations.set(value, new Slot(pointeeOf(value.type)));
  }

  /** Where callers cannot tell which function they call, its pointers take the forms of their types. */
  #shareSignature(symbol: FunctionSymbol): void {
    for (const parameter of symbol.parameters.filter(isPointer)) this.of(parameter).joins(this.stored(parameter.type));
    if (symbol.returns.kind === "pointer") this.of(symbol).joins(this.stored(symbol.returns));
  }

  #visitFunction(symbol: FunctionSymbol): void {
    if (symbol.isVirtual || symbol.overrides.length > 0 || symbol.accessorOf) this.#shareSignature(symbol);
    for (const parameter of symbol.parameters) this.#assign(parameter.initializer, parameter);
    for (const { field, value } of symbol.initializers?.fields ?? []) this.#assign(value, field);
    for (const code of codeOf(symbol)) this.#visitAll(code, symbol);
  }

  #visitAll(node: Node | undefined, within?: FunctionSymbol): void {
    if (!node) return;
    if (node.kind === "lambda") {
      this.#shareSignature(node.function);
      this.#visitFunction(node.function);
      return;
    }
    if (node.kind === "return" && within) this.#assign(node.value, within);
    this.#visit(node);
    if ("type" in node && isPointer(node)) this.at(node);
    for (const child of childrenOf(node)) this.#visitAll(child, within);
  }

  #visit(node: Node): void {
    switch (node.kind) {
      case "declare":
        this.#assign(node.variable.initializer, node.variable);
        break;
      case "forEach":
        this.#assign(node.item, node.variable);
        break;
      case "try":
        for (const { variable } of node.catches)
          if (variable && isPointer(variable))
            this.of(variable).add(isCharacter(pointeeOf(variable.type)) ? Origin.text : Origin.single);
        break;
      case "assign":
        this.#visitAssignment(node.target, node.value);
        break;
      case "aggregate":
        node.items.forEach((item, i) => {
          const field = node.type.kind === "class" ? fieldsOf(node.type.symbol)[i] : undefined;
          if (field) this.#assign(item, field);
          else this.#store(item);
        });
        break;
      case "newArray":
      case "invoke":
      case "allocate":
      case "property":
        for (const child of childrenOf(node)) this.#store(child as Expression | undefined);
        break;
      case "throw":
        if (node.operand) this.#throw(node.operand);
        break;
      case "function":
      case "delegate":
        this.#shareSignature(node.function);
        break;
      case "addressOf":
        this.#visitAddress(node);
        break;
      case "subscript":
        if (isPointer(node.base)) this.at(node.base).add(Need.indexed | (goesBack(node.index) ? Need.placed : 0));
        break;
      case "arithmetic":
      case "compare":
        if (isPointer(node.right)) this.#visitPair(node);
        break;
      case "convert":
        if (node.conversion === "text") this.at(node.operand).add(Need.raw);
        break;
      case "delete":
        if (pointeeOf(node.operand.type).kind !== "class") break;
        if (node.isArray) this.at(node.operand).add(Need.indexed);
        else this.#sendOne(node.operand);
        break;
      case "variable":
        if (libraryOf(node.variable)) this.streamFlags.add(node.variable.name);
        break;
      case "call":
      case "construct":
        this.#visitCall(node);
        break;
      default:
    }
  }

  #noteWrite(place: Expression): void {
    const pointer = place.kind === "subscript" ? place.base : place.kind === "dereference" ? place.operand : undefined;
    if (pointer && isPointer(pointer)) this.at(pointer).add(Need.written);
  }

  #visitAssignment(target: Expression, value: Expression): void {
    this.#noteWrite(target);
    if (!isPointer(target)) return;
    const current = value.kind === "arithmetic" && value.left.kind === "current" ? value.left : undefined;
    if (current) this.#expressions.set(current, this.at(target));
    this.#send(value, this.at(target));
  }

  #visitAddress(address: Expression & { kind: "addressOf" }): void {
    const { operand, type } = address;
    if (type.kind === "reference" && !type.isConst) this.#noteWrite(operand);
    if (!isPointer(operand) || this.#outputs.has(address)) return;
    if (type.kind === "reference" && type.isConst) this.#store(operand);
    else this.at(operand).joins(this.stored(operand.type));
  }

  #visitPair({ operator, left, right }: Pick<Compare, "left" | "right"> & { readonly operator: string }): void {
    if (right.kind === "null") return;
    const isEquality = operator === "==" || operator === "!=";
    const needs = !isEquality
      ? Need.indexed | Need.placed
      : [left, right].some(isLiteralPointer)
        ? 0
        : Need.compared | Need.placed;
    const both = new Slot(pointeeOf(left.type)).add(needs);
    for (const side of [left, right]) this.#send(side, both);
  }

  #visitCall(call: Call | Construct): void {
    const { function: symbol } = call;
    if (symbol && isFromCrt(symbol) && /^(mem|f(read|write)$)/.test(symbol.name)) this.#noteSpills(call);
    call.arguments.forEach((argument, i) => {
      const parameter = symbol?.parameters[i];
      if (symbol && isOwn(symbol) && parameter) this.#assign(argument, parameter);
      else if (symbol && isPointer(argument)) this.#visitLibraryArgument(call, symbol, argument, parameter?.type);
    });
  }

  #visitLibraryArgument(
    call: Call | Construct,
    symbol: FunctionSymbol,
    argument: Expression,
    declared: Type | undefined,
  ): void {
    const pointee = pointeeOf(argument.type);
    const first = call.arguments[0] as Expression;
    const isStd = libraryOf(symbol) !== undefined && !isFromCrt(symbol);
    if (pointee.kind === "function" || symbol.name === "free") return;
    if (isStd && isItemArgument(call, argument)) this.#store(argument);
    else if (isStd && !isRawArgument(call, argument)) this.at(argument).add(Need.indexed | Need.placed);
    else if (["qsort", "bsearch", "realloc"].includes(symbol.name) && isFromCrt(symbol))
      this.#visitBlockArgument(call, uncast(argument));
    else if (isFromCrt(symbol) && declared && pointee.kind === "pointer") this.#visitOutput(argument, first);
    else if (
      pointee.kind === "void" ||
      isCharacter(pointee) ||
      (!declared && pointee.kind === "primitive" && pointee.bits === 8)
    ) {
      const isWritten = declared
        ? declared.kind === "pointer" && !declared.isConst && !symbol.catalog
        : symbol.name.includes("scanf");
      const isPrinted = pointee.kind === "void" && (!declared || symbol.name === "op_LeftShift");
      if (!isPrinted) this.at(argument).add(Need.raw | (isWritten && symbol.name !== "marshal_as" ? Need.written : 0));
    }
  }

  #noteSpills({ arguments: args, function: symbol }: Call | Construct): void {
    const counts = symbol?.name.startsWith("mem") ? args.slice(-1) : args.slice(1, 3);
    const size = counts.reduce((product, each) => product * Number(constantOf(each)), 1);
    for (const address of args.map(uncast)) {
      const place = address.kind === "addressOf" && address.operand.kind === "field" ? address.operand : undefined;
      if (!place || !(size > (layoutOf(place.type)?.size ?? size))) continue;
      this.#spilling.add(address);
      this.#viewed.push({ type: place.object.type, slot: this.at(address).add(Need.raw), fact: Need.raw });
    }
  }

  /** The comparison of qsort gets pointers into the block. */
  #visitBlockArgument(call: Call | Construct, block: Expression): void {
    const isKey = call.function?.name === "bsearch" && block === uncast(call.arguments[0] as Expression);
    if (!isKey) this.at(block).add(Need.indexed | Need.placed);
    const comparison = call.arguments.at(-1) as Expression;
    if (pointeeOf(comparison.type).kind !== "function") return;
    this.stored(call.arguments[0]?.type ?? block.type).add(Origin.array | Origin.inside);
  }

  /** `strtol(text, &end, 10)` makes `end` point into the text. */
  #visitOutput(address: Expression, text: Expression): void {
    if (address.kind === "null") return;
    this.#outputs.add(address);
    const output = this.outputSlot(address);
    if (isCharacter(output.pointee)) this.#moved(output, text, false).add(Need.indexed | Origin.stepped);
  }

  /** The slot of the pointer that a pointer leads to. */
  outputSlot(address: Expression): Slot {
    return address.kind === "addressOf" ? this.at(unbound(address.operand)) : this.stored(pointeeOf(address.type));
  }
}

/** `malloc(sizeof(Node))`. */
export function allocatesOne({ function: { name }, arguments: args }: Call, type: Type): boolean {
  const isSize = (size: Expression): boolean => size.kind === "sizeof" && sameType(size.of, type);
  return type.kind === "class" && name !== "realloc" && args.every((each) => isSize(each) || constantOf(each) === 1n);
}
