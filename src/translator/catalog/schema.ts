// The catalog: the .NET Framework's types, each joined with what tscorlib has of it. The build writes it.

/**
 * `Int32` for a type of the namespace System and the full name for any other, `!T` for a type parameter, and
 * ``List`1<A;B>``, `A[]`, `A[,]` and `A&` for what is built from them.
 */
export type TypeSpelling = string;

export interface CatalogType {
  readonly kind: "ref" | "value" | "interface" | "enum" | "delegate";
  /** As .NET spells it, such as ``System.Collections.Generic.Dictionary`2+KeyCollection``. */
  readonly fullName: string;
  readonly typeParameters?: readonly string[];
  /** The base class, or an enum's underlying type. */
  readonly base?: TypeSpelling;
  readonly interfaces?: readonly TypeSpelling[];
  readonly members?: readonly CatalogMember[];
  /** Absent when tscorlib lacks the type. */
  readonly ours?: OurType;
}

export interface OurType {
  /** Such as `tscorlib/System/Text`. */
  readonly entry: string;
  readonly name: string;
  /** For a nested type that is a static of the export `name`. */
  readonly nested?: string;
  /**
   * `statics`: the values are JavaScript's own, and the members are statics that take the value first. `flags`: an enum
   * of plain numbers. `typeOnly`: nothing of it exists at run time.
   */
  readonly form: "class" | "statics" | "flags" | "typeOnly";
  /** The names that instances have, less those of the base: a derived class must not take them for something else. */
  readonly names?: readonly string[];
}

export type MemberFlag = "static" | "readonly" | "virtual" | "protected" | "params" | "default";

export interface CatalogMember {
  readonly kind: "field" | "constructor" | "method" | "get" | "set" | "add" | "remove";
  readonly name: string;
  readonly flags: readonly MemberFlag[];
  readonly typeParameters?: readonly string[];
  /** An integer constant, in decimal. */
  readonly value?: string;
  /** Of the field, or of the result. */
  readonly type: TypeSpelling;
  readonly parameters: readonly TypeSpelling[];
  /** Absent when tscorlib lacks the member, or this overload of it. */
  readonly ours?: OurMember;
}

export interface OurMember {
  /** `static` and `instance` say where the receiver goes: an operator's or a primitive's is the first argument. */
  readonly form: "static" | "instance" | "new";
  readonly name: string;
  /** For a member that blocks, the name of the form that a generator calls with `yield*`. */
  readonly yielding?: string;
  /** Whether it is read or written, not called. */
  readonly isProperty?: true;
  readonly parameters: readonly (readonly ParameterTrait[])[];
  readonly result: readonly ResultTrait[];
}

export type ParameterTrait =
  | "nullable"
  /** A `long` that may be a number; with `onlyNumber`, one that must be. */
  | "number"
  | "onlyNumber"
  /** A Decimal that may be an integer. */
  | "integer"
  /** A primitive where any value is taken, so that only a box could tell its type. */
  | "anyValue"
  /** An Object that is typed as `object`. */
  | "onlyObject"
  /** An Object or an Array, of which ours is declared to take only some kinds. */
  | "narrow"
  | "mayBox"
  | "mustBox"
  /** A collection, where an array will do. */
  | "iterable"
  /** A parameter array, whose items are passed one by one; with `onlySpread`, they must be. */
  | "spread"
  | "onlySpread";

/** `number` is a `long` that comes as a number. The last three say how our declared type stands to .NET's. */
export type ResultTrait = "nullable" | "number" | "narrower" | "wider" | "unrelated";

/** The file holds each type's members as JSON text, which is parsed only when a program uses the type. */
export type StoredType = Omit<CatalogType, "members"> & { readonly members?: string };
