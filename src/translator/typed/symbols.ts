// What a program and its libraries declare. The binder fills these in, and later stages only read them.
import type { CatalogMember, CatalogType } from "../catalog/schema.js";
import type { Access, Attribute, Comments } from "../parse/syntax.js";
import type { Span } from "../source/source-file.js";
import type { Block, Construct, Expression, Gap } from "./tree.js";
import type { ClassType, PrimitiveType, Type, TypeParameter } from "./types.js";

/** Integers, characters, bools and enums are bigints. */
export type Constant = bigint | number;

export interface Declared {
  name: string;
  /** Absent on what .NET declares. Where a function is defined, once that is known. */
  span?: Span;
  comments?: Comments;
  readonly attributes?: readonly Attribute[];
  readonly access?: Access;
  /** The class of which it is a member. */
  readonly owner?: ClassSymbol;
  /** Dotted, and empty for the global namespace. */
  readonly namespace?: string;
}

/** A type, or the value of a parameter such as `int Size`. */
export type TemplateArgument = Type | { readonly kind: "value"; readonly type: Type; readonly value: Constant };

export interface ClassSymbol extends Declared {
  readonly kind: "class";
  category: "ref" | "value" | "interface" | "delegate" | "native" | "union";
  readonly typeParameters: readonly TypeParameter[];
  /** Absent on Object, on interfaces and on native classes that have none. */
  base?: ClassType;
  /** Also the native base classes after the first. */
  readonly interfaces: ClassType[];
  /** By name. Accessors are there as `get_X`, and the special members under the names in `SPECIAL`. */
  readonly members: Map<string, Entity[]>;
  /** The fields, functions, properties and events, in the order of the source. */
  readonly declared: Member[];
  isDefined: boolean;
  isAbstract?: boolean;
  lastComments?: readonly string[];
  packing?: number;
  readonly instanceOf?: { readonly template: TemplateSymbol; readonly arguments: readonly TemplateArgument[] };
  readonly catalog?: CatalogType;
}

export const SPECIAL = { constructor: ".ctor", staticConstructor: ".cctor", destructor: "~", finalizer: "!" } as const;

export interface EnumSymbol extends Declared {
  readonly kind: "enum";
  readonly underlying: PrimitiveType;
  /** Whether .NET knows it, so that its values have names at run time. */
  readonly isManaged: boolean;
  readonly isFlags: boolean;
  readonly isAnonymous: boolean;
  readonly enumerators: EnumeratorSymbol[];
  readonly catalog?: CatalogType;
}

export interface EnumeratorSymbol extends Declared {
  readonly kind: "enumerator";
  readonly enum: EnumSymbol;
  readonly value: bigint;
  /** Whether the source gives the value, and how. */
  readonly radix?: number;
  readonly catalog?: CatalogMember;
}

export interface VariableSymbol extends Declared {
  readonly kind: "variable";
  type: Type;
  /** A static field is `static`, with an owner. */
  readonly storage: "local" | "parameter" | "field" | "static" | "staticLocal";
  readonly isConst?: boolean;
  constant?: Constant;
  /** For a parameter, its default. */
  initializer?: Expression;
  /** Why the initializer could not be translated. */
  gap?: Gap;
  /** A loop's variable that is used after the loop, as Visual C++ allowed. */
  outlivesLoop?: boolean;
  readonly bitWidth?: number;
  /** Whether it holds a struct or a union that has no name, whose members are used as those of its owner. */
  readonly isAnonymous?: boolean;
  /** On such a member, as its owner has it: the field that holds it, and the member itself. */
  readonly heldBy?: { readonly holder: VariableSymbol; readonly member: VariableSymbol };
  readonly catalog?: CatalogMember;
}

/** How a constructor starts: with its base's, then with each field that it gives a value. */
export interface Initializers {
  readonly base?: Construct;
  readonly fields: readonly { readonly field: VariableSymbol; readonly value: Expression }[];
  readonly gaps: readonly Gap[];
}

export interface FunctionSymbol extends Declared {
  readonly kind: "function";
  readonly returns: Type;
  readonly parameters: readonly VariableSymbol[];
  readonly typeParameters: readonly TypeParameter[];
  readonly isStatic: boolean;
  isVirtual: boolean;
  readonly isAbstract?: boolean;
  readonly isExplicit?: boolean;
  readonly isConst?: boolean;
  /** Whether the last parameter is a managed parameter array. */
  readonly hasParamArray?: boolean;
  /** Whether it ends in C's `...`. */
  readonly isVariadic?: boolean;
  /** The methods of base classes and interfaces whose calls come here. */
  readonly overrides: FunctionSymbol[];
  accessorOf?: PropertySymbol | EventSymbol;
  readonly instanceOf?: { readonly template: TemplateSymbol; readonly arguments: readonly TemplateArgument[] };
  /** Absent where no source defines it, and on a template's member that nothing uses. */
  body?: Block;
  initializers?: Initializers;
  readonly catalog?: CatalogMember;
}

export interface PropertySymbol extends Declared {
  readonly kind: "property";
  readonly type: Type;
  readonly indexTypes: readonly Type[];
  readonly isStatic: boolean;
  /** Whether `object[i]` means this. */
  readonly isDefault: boolean;
  /** Whether the compiler wrote its accessors and the field behind them. */
  readonly isTrivial: boolean;
  get?: FunctionSymbol;
  set?: FunctionSymbol;
}

export interface EventSymbol extends Declared {
  readonly kind: "event";
  readonly type: Type;
  readonly isStatic: boolean;
  /** Holds the handlers, where the compiler wrote the accessors. */
  field?: VariableSymbol;
  add?: FunctionSymbol;
  remove?: FunctionSymbol;
  raise?: FunctionSymbol;
}

export interface TemplateSymbol extends Declared {
  readonly kind: "template";
  readonly of: "class" | "function";
  readonly instances: (ClassSymbol | FunctionSymbol)[];
}

/** A `#define` of a constant. */
export interface MacroSymbol extends Declared {
  readonly kind: "macro";
  readonly value: Expression;
}

export interface NamespaceSymbol {
  readonly kind: "namespace";
  readonly name: string;
  readonly fullName: string;
}

/** A typedef, or a parameter of a template or generic. */
export interface AliasSymbol extends Declared {
  readonly kind: "alias";
  readonly target: TemplateArgument;
  /** Whether it names a const type. */
  readonly isConst?: boolean;
}

/** Anything that a name can stand for. */
export type Entity =
  | ClassSymbol
  | EnumSymbol
  | EnumeratorSymbol
  | VariableSymbol
  | FunctionSymbol
  | PropertySymbol
  | EventSymbol
  | TemplateSymbol
  | NamespaceSymbol
  | AliasSymbol;

export type Member = VariableSymbol | FunctionSymbol | PropertySymbol | EventSymbol | TemplateSymbol | Gap;

/** What becomes a declaration of a module. Nested and local types are items too, before what holds them. */
export type Item =
  | ClassSymbol
  | EnumSymbol
  | FunctionSymbol
  | VariableSymbol
  | TemplateSymbol
  | MacroSymbol
  | Gap
  | { readonly kind: "comments"; readonly span: Span; readonly comments?: Comments };

/** The entry of tscorlib that implements what a built-in header declares. */
export const libraryOf = (symbol: Declared): string | undefined => symbol.span?.file.library;

/** Whether the program itself declares it. */
export const isOwn = (symbol: Declared): boolean => symbol.span !== undefined && libraryOf(symbol) === undefined;

export const functionsNamed = (owner: ClassSymbol, name: string): FunctionSymbol[] =>
  owner.members.get(name)?.filter((member) => member.kind === "function") ?? [];

export const fieldsOf = (owner: ClassSymbol): VariableSymbol[] =>
  owner.declared.filter((member): member is VariableSymbol => member.kind === "variable" && member.storage === "field");

export const attributeOf = ({ attributes }: Pick<Declared, "attributes">, name: string): Attribute | undefined =>
  attributes?.find((attribute) => [name, `${name}Attribute`].includes(attribute.name.parts.at(-1)?.text ?? ""));

/** The constructor that takes a reference to its own class. */
export const isCopyConstructor = ({ name, owner, parameters: [only, other] }: FunctionSymbol): boolean =>
  name === SPECIAL.constructor &&
  !other &&
  only?.type.kind === "reference" &&
  only.type.to.kind === "class" &&
  only.type.to.symbol === owner;

/** As .NET spells it: `Shop.Bill+Line`. */
export function fullNameOf(symbol: ClassSymbol | EnumSymbol): string {
  if (symbol.catalog) return symbol.catalog.fullName;
  if (symbol.owner) return `${fullNameOf(symbol.owner)}+${symbol.name}`;
  return symbol.namespace ? `${symbol.namespace}.${symbol.name}` : symbol.name;
}

/** As C++ spells it, for messages. */
export function describeSymbol({ name, owner }: Declared): string {
  if (!owner) return name;
  return `${owner.name}::${name === SPECIAL.constructor ? owner.name : name}`;
}
