// The names that the program has declared so far. The parser only needs to know which are types and which templates.

export interface LibraryTypes {
  isType(simpleName: string): boolean;
  isGeneric(simpleName: string): boolean;
}

export interface Meaning {
  readonly kind: "type" | "value" | "namespace";
  /** Whether a `<` after it opens arguments. */
  readonly isTemplate?: boolean;
  /** Whether it is only known from .NET, where an inherited member of the same name may hide it. */
  readonly isLibrary?: boolean;
  readonly members?: Scope;
}

export class Scope {
  readonly names = new Map<string, Meaning>();
  /** Base classes, and namespaces named by `using namespace`. */
  readonly borrowed = new Set<Scope>();

  constructor(
    readonly kind: "namespace" | "class" | "block" | "template",
    readonly parent?: Scope,
    readonly name?: string,
  ) {}

  /** Looks here and in the borrowed scopes, but not in the enclosing ones. */
  member(name: string): Meaning | undefined {
    const own = this.names.get(name);
    if (own || this.borrowed.size === 0) return own;
    const reached = new Set(this.borrowed);
    for (const scope of reached) {
      const found = scope.names.get(name);
      if (found) return found;
      for (const next of scope.borrowed) reached.add(next);
    }
    return undefined;
  }
}

export const valueMeaning: Meaning = { kind: "value" };
const libraryType: Meaning = { kind: "type", isLibrary: true };
const libraryGeneric: Meaning = { kind: "type", isLibrary: true, isTemplate: true };
const builtInTemplates = ["array", "interior_ptr", "pin_ptr", "gcroot"];

export class Scopes {
  readonly global = new Scope("namespace");
  current = this.global;
  readonly #library: LibraryTypes;

  constructor(library: LibraryTypes) {
    this.#library = library;
    this.global.names.set("size_t", { kind: "type" });
  }

  within<T>(scope: Scope, parse: () => T): T {
    const outer = this.current;
    this.current = scope;
    try {
      return parse();
    } finally {
      this.current = outer;
    }
  }

  withinNew<T>(kind: Scope["kind"], parse: () => T): T {
    return this.within(new Scope(kind, this.current), parse);
  }

  /** The scope that a declaration goes into: a template's name lies outside the scope of its parameters. */
  get declaring(): Scope {
    let scope = this.current;
    while (scope.kind === "template" && scope.parent) scope = scope.parent;
    return scope;
  }

  declare(name: string, meaning: Meaning): void {
    const { names } = this.declaring;
    // A plain overload does not hide a function template.
    if (meaning === valueMeaning && names.get(name)?.isTemplate) return;
    names.set(name, meaning);
  }

  /** Declares a class, enum or namespace, or finds its earlier declaration, and gives the scope of its members. */
  open(name: string, kind: "type" | "namespace", isTemplate = false): Scope {
    const earlier = this.declaring.names.get(name);
    const members = new Scope(kind === "type" ? "class" : "namespace", this.current, name);
    if (kind === "namespace" && earlier?.members) return earlier.members;
    if (earlier?.members) members.borrowed.add(earlier.members);
    this.declare(name, { kind, isTemplate: isTemplate || earlier?.isTemplate, members });
    return members;
  }

  /** What a name means here, or undefined where neither the program nor .NET declares it. */
  meaning(parts: readonly string[], isGlobal = false): Meaning | undefined {
    let meaning: Meaning | undefined;
    for (const [index, part] of parts.entries()) {
      if (index === 0) meaning = this.#unqualified(part, isGlobal ? this.global : this.current, parts.length > 1);
      // What follows a type of .NET is nearly always a constant or a static member, as in `Keys::Control`.
      else if (meaning?.isLibrary && index === parts.length - 1) return undefined;
      else meaning = meaning?.members?.member(part) ?? (meaning?.kind === "type" ? undefined : this.#inLibrary(part));
    }
    return meaning;
  }

  #unqualified(name: string, from: Scope, isQualifier: boolean): Meaning | undefined {
    for (let scope: Scope | undefined = from; scope; scope = scope.parent) {
      const found = scope.member(name);
      if (found && !(isQualifier && found.kind === "value")) return found;
    }
    return this.#inLibrary(name);
  }

  #inLibrary(name: string): Meaning | undefined {
    if (builtInTemplates.includes(name) || this.#library.isGeneric(name)) return libraryGeneric;
    return this.#library.isType(name) ? libraryType : undefined;
  }
}
