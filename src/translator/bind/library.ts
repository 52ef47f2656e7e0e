// Symbols for what .NET declares, made from the catalog as a program comes to use them.
import { catalog, membersOf } from "../catalog/load.js";
import { pointerMembersOf } from "../catalog/pointer-members.js";
import type { CatalogMember, CatalogType, StoredType, TypeSpelling } from "../catalog/schema.js";
import { readSpelling, splitFullName } from "../catalog/spelling.js";
import {
  SPECIAL,
  type ClassSymbol,
  type Entity,
  type EnumSymbol,
  type EventSymbol,
  type FunctionSymbol,
  type PropertySymbol,
} from "../typed/symbols.js";
import {
  arrayOf,
  CHAR,
  classType,
  handleTo,
  pointerTo,
  PRIMITIVES,
  referenceTo,
  sameTypes,
  VOID,
  WCHAR,
  within,
  type ClassType,
  type HandleType,
  type PrimitiveType,
  type Type,
  type TypeParameter,
} from "../typed/types.js";
import { declareAsyncInvoke } from "./async-invoke.js";

type LibrarySymbol = ClassSymbol | EnumSymbol;

const symbols = new Map<string, LibrarySymbol>();

const typeParameter = (name: string): TypeParameter => ({ kind: "parameter", name, constraints: [] });

export function addMember(members: Map<string, Entity[]>, name: string, member: Entity): void {
  const known = members.get(name);
  if (known) known.push(member);
  else members.set(name, [member]);
}

/** The type that the symbol's name stands for: `Int32` is `int`. */
export function typeNamedBy(symbol: LibrarySymbol, typeArguments?: readonly Type[]): Type {
  if (symbol.kind === "enum") return { kind: "enum", symbol };
  if (symbol.namespace === "System" && symbol.catalog) {
    const builtIn = symbol.name === "Void" ? VOID : PRIMITIVES.find(({ name }) => name === symbol.name);
    if (builtIn) return builtIn;
  }
  const type = classType(symbol, typeArguments);
  // The nested enumerators and views of the generic collections are, to us, the interfaces that they implement.
  const standIn =
    symbol.catalog &&
    symbol.owner &&
    !symbol.catalog.ours &&
    symbol.interfaces.find(
      ({ symbol: { name }, arguments: [item] }) => item && (name === "IEnumerator" || name === "ICollection"),
    );
  if (!standIn) return type;
  return symbol.category === "value" ? handleTo(within(type, standIn)) : within(type, standIn);
}

function readType(spelling: TypeSpelling, parameters: readonly TypeParameter[]): Type {
  return readSpelling<Type>(spelling, {
    named(fullName, typeArguments) {
      if (fullName.endsWith("*"))
        return pointerTo(
          { "System.SByte*": CHAR, "System.Char*": WCHAR }[fullName] ?? VOID,
          fullName !== "System.Void*",
        );
      const type = typeNamedBy(symbolNamed(fullName), typeArguments);
      return type.kind === "class" && type.symbol.category !== "value" ? handleTo(type) : type;
    },
    parameter: (name) => parameters.findLast((parameter) => parameter.name === name) ?? typeParameter(name),
    array: arrayOf,
    reference: (to) => referenceTo(to),
  });
}

class LibraryClass implements ClassSymbol {
  readonly kind = "class";
  readonly name: string;
  readonly namespace: string;
  readonly owner: ClassSymbol | undefined;
  readonly category: ClassSymbol["category"];
  readonly typeParameters: readonly TypeParameter[];
  readonly declared = [];
  readonly isDefined = true;
  readonly catalog: CatalogType;
  readonly #stored: StoredType;
  #supertypes: { base?: ClassType; interfaces: ClassType[] } | undefined;
  #members: Map<string, Entity[]> | undefined;

  constructor(stored: StoredType, category: ClassSymbol["category"]) {
    const { namespace, path } = splitFullName(stored.fullName);
    this.name = path.at(-1) as string;
    this.namespace = namespace;
    this.owner = path.length > 1 ? libraryClass(stored.fullName.slice(0, stored.fullName.lastIndexOf("+"))) : undefined;
    this.category = category;
    this.typeParameters = stored.typeParameters?.map(typeParameter) ?? [];
    this.catalog = { ...stored, members: undefined };
    this.#stored = stored;
  }

  get base(): ClassType | undefined {
    return this.#readSupertypes().base;
  }

  get interfaces(): ClassType[] {
    return this.#readSupertypes().interfaces;
  }

  get members(): Map<string, Entity[]> {
    if (!this.#members) {
      this.#members = new Map();
      for (const member of [...pointerMembersOf(this.#stored), ...membersOf(this.#stored)])
        this.#declare(member, this.#members);
    }
    return this.#members;
  }

  #readSupertypes(): { base?: ClassType; interfaces: ClassType[] } {
    const read = (spelling: TypeSpelling): ClassType =>
      (readType(spelling, this.typeParameters) as HandleType).to as ClassType;
    const { base, interfaces = [] } = this.#stored;
    return (this.#supertypes ??= { base: base ? read(base) : undefined, interfaces: interfaces.map(read) });
  }

  #declare(member: CatalogMember, members: Map<string, Entity[]>): void {
    const { kind, name, flags } = member;
    const typeParameters = member.typeParameters?.map(typeParameter) ?? [];
    const read = (spelling: TypeSpelling): Type => readType(spelling, [...this.typeParameters, ...typeParameters]);
    const isStatic = flags.includes("static");
    const common = {
      owner: this,
      catalog: member,
      access: flags.includes("protected") ? "protected" : "public",
    } as const;
    if (kind === "field") {
      const constant = member.value === undefined ? undefined : BigInt(member.value);
      const storage = isStatic ? "static" : "field";
      addMember(members, name, {
        ...common,
        kind: "variable",
        name,
        type: read(member.type),
        storage,
        constant,
        isConst: flags.includes("readonly"),
      });
      return;
    }
    const method: FunctionSymbol = {
      ...common,
      kind: "function",
      name: kind === "constructor" ? SPECIAL.constructor : kind === "method" ? name : `${kind}_${name}`,
      returns: read(member.type),
      parameters: member.parameters.map((each) => ({
        kind: "variable",
        name: "",
        type: read(each),
        storage: "parameter",
      })),
      typeParameters,
      isStatic,
      isVirtual: flags.includes("virtual"),
      hasParamArray: flags.includes("params"),
      overrides: [],
    };
    addMember(members, method.name, method);
    if (this.category === "delegate" && name === "Invoke") declareAsyncInvoke(this, members, method, system);
    if (kind === "get" || kind === "set") attachToProperty(method, kind, name, flags.includes("default"));
    if (kind === "add" || kind === "remove") attachToEvent(method, kind, name);
  }
}

/** Finds or declares the property of which a `get_X` or `set_X` is an accessor. */
export function attachToProperty(
  accessor: FunctionSymbol,
  role: "get" | "set",
  name: string,
  isDefault: boolean,
): PropertySymbol {
  const { owner, isStatic, access, span } = accessor;
  const { members } = owner as ClassSymbol;
  const indexTypes = accessor.parameters.map(({ type }) => type);
  const type = (role === "set" ? indexTypes.pop() : undefined) ?? accessor.returns;
  let property = members
    .get(name)
    ?.find((each): each is PropertySymbol => each.kind === "property" && sameTypes(each.indexTypes, indexTypes));
  if (!property) {
    property = { kind: "property", name, type, indexTypes, isStatic, isDefault, isTrivial: false, owner, access, span };
    addMember(members, name, property);
  }
  property[role] = accessor;
  return (accessor.accessorOf = property);
}

export function attachToEvent(accessor: FunctionSymbol, role: "add" | "remove" | "raise", name: string): EventSymbol {
  const { owner, isStatic, access, span } = accessor;
  const { members } = owner as ClassSymbol;
  let event = members.get(name)?.find((each) => each.kind === "event");
  if (!event) {
    event = { kind: "event", name, type: accessor.parameters[0]?.type ?? VOID, isStatic, owner, access, span };
    addMember(members, name, event);
  }
  event[role] = accessor;
  return (accessor.accessorOf = event);
}

function libraryEnum(stored: StoredType): EnumSymbol {
  const { namespace, path } = splitFullName(stored.fullName);
  const symbol: EnumSymbol = {
    kind: "enum",
    name: path.at(-1) as string,
    namespace,
    underlying: readType(stored.base ?? "Int32", []) as PrimitiveType,
    isManaged: true,
    isFlags: stored.ours?.form === "flags",
    isAnonymous: false,
    enumerators: [],
    catalog: { ...stored, members: undefined },
  };
  for (const member of membersOf(stored)) {
    symbol.enumerators.push({
      kind: "enumerator",
      name: member.name,
      enum: symbol,
      value: BigInt(member.value ?? 0),
      catalog: member,
    });
  }
  return symbol;
}

/** A signature may name a type of an assembly that the catalog leaves out. It is a class that we lack. */
function symbolNamed(fullName: string): LibrarySymbol {
  let symbol = symbols.get(fullName);
  if (!symbol) {
    const stored = catalog().byFullName.get(fullName) ?? { kind: "ref", fullName, base: "Object" };
    symbol = stored.kind === "enum" ? libraryEnum(stored) : new LibraryClass(stored, stored.kind);
    symbols.set(fullName, symbol);
  }
  return symbol;
}

export const libraryClass = (fullName: string): ClassSymbol => symbolNamed(fullName) as ClassSymbol;

/** A class of the namespace System. */
export const system = (name: string): ClassType => classType(libraryClass(`System.${name}`));
export const stringType = (): HandleType => handleTo(system("String"));
export const objectType = (): HandleType => handleTo(system("Object"));

/** The types of that name: `System.Collections.Queue`, or an outer type's full name, `+` and a name. */
export const libraryTypesNamed = (qualifiedName: string): LibrarySymbol[] =>
  catalog()
    .byQualifiedName.get(qualifiedName)
    ?.map(({ fullName }) => symbolNamed(fullName)) ?? [];

/** Whether .NET has the type and tscorlib does not. Any delegate will do as a function. */
export const isAbsent = (symbol: LibrarySymbol): boolean =>
  symbol.catalog !== undefined && !symbol.catalog.ours && symbol.catalog.kind !== "delegate";
