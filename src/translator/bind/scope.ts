import type * as syntax from "../parse/syntax.js";
import { Untranslatable, type Problem } from "../source/problem.js";
import type { SourceFile, Span } from "../source/source-file.js";
import type {
  ClassSymbol,
  Entity,
  EnumSymbol,
  FunctionSymbol,
  Item,
  MacroSymbol,
  NamespaceSymbol,
  TemplateSymbol,
  VariableSymbol,
} from "../typed/symbols.js";
import type { Gap } from "../typed/tree.js";
import type { Type } from "../typed/types.js";
import { addMember } from "./library.js";
import type { Template } from "./templates.js";

/** The text of a function's body, and the scope in which to read it. */
export interface Definition {
  readonly syntax: syntax.FunctionDeclaration;
  readonly scope: Scope;
}

/** What the binder knows of the whole program. */
export class Binding {
  readonly global: Scope;
  readonly items: Item[] = [];
  readonly problems: Problem[] = [];
  /** Bodies wait until all is declared, as those inside a class do in C++. */
  readonly deferred: (() => void)[] = [];
  readonly namespaces = new Map<string, Scope>();
  readonly classScopes = new Map<ClassSymbol, Scope>();
  readonly templates = new Map<TemplateSymbol, Template>();
  /** Of the functions whose bodies have not been asked for yet. */
  readonly definitions = new Map<FunctionSymbol, Definition>();
  readonly defaults = new Map<VariableSymbol, { readonly value: syntax.Expression; readonly scope: Scope }>();
  readonly macros = new Map<syntax.MacroConstant, MacroSymbol>();
  readonly definedTypes = new Map<syntax.ClassDeclaration | syntax.EnumDeclaration, ClassSymbol | EnumSymbol>();
  /** The managed dialect that was seen first. The compiler took only one in a program. */
  #dialect: "old" | "new" | undefined;
  usesWin32 = false;

  constructor(readonly absentHeaders: ReadonlySet<string>) {
    this.global = new Scope(this, undefined, { kind: "namespace", name: "", fullName: "" });
    this.namespaces.set("", this.global);
  }

  /** C++/CLI boxes by itself, and its `new` is always native. */
  get isNewSyntax(): boolean {
    return this.#dialect === "new";
  }

  get isOldSyntax(): boolean {
    return this.#dialect === "old";
  }

  /** The built-in headers serve both dialects, and so tell nothing. */
  noteDialect(dialect: "old" | "new", { file }: Span): void {
    if (!file.library) this.#dialect ??= dialect;
  }

  namespaceNamed(fullName: string): Scope {
    let scope = this.namespaces.get(fullName);
    if (!scope) {
      const dot = fullName.lastIndexOf(".");
      const symbol: NamespaceSymbol = { kind: "namespace", name: fullName.slice(dot + 1), fullName };
      const parent = this.namespaceNamed(fullName.slice(0, Math.max(dot, 0)));
      parent.declare(symbol);
      this.namespaces.set(fullName, (scope = new Scope(this, parent, symbol)));
    }
    return scope;
  }
}

export interface FunctionContext {
  readonly symbol: FunctionSymbol;
  /** The type of `this`. A lambda has that of the function around it. */
  readonly thisType?: Type;
  /** For a lambda that declares none: the type of what it has returned so far. */
  deduced?: Type;
}

export class Scope {
  readonly names: Map<string, Entity[]>;
  /** The namespaces that it uses, each with the files that say so. */
  readonly usings = new Map<Scope, Set<SourceFile>>();
  /** The variables of the loops that have ended in this block. */
  readonly leaked = new Map<string, VariableSymbol>();
  readonly function: FunctionContext | undefined;
  /** How many instantiations of templates have led here. */
  depth: number;

  constructor(
    readonly binding: Binding,
    readonly parent?: Scope,
    readonly owner?: NamespaceSymbol | ClassSymbol,
    context?: FunctionContext,
  ) {
    this.names = owner?.kind === "class" ? owner.members : new Map<string, Entity[]>();
    this.function = context ?? (owner ? undefined : parent?.function);
    this.depth = parent?.depth ?? 0;
  }

  nested(context?: FunctionContext): Scope {
    return new Scope(this.binding, this, undefined, context);
  }

  declare(entity: Entity, name = entity.name): void {
    addMember(this.names, name, entity);
  }

  /** The nearest class or namespace. The scopes of template parameters lie between a member and its class. */
  get home(): Scope {
    return this.owner || this.function || !this.parent ? this : this.parent.home;
  }

  get enclosingClass(): ClassSymbol | undefined {
    return this.owner?.kind === "class" ? this.owner : this.parent?.enclosingClass;
  }

  get enclosingNamespace(): Scope {
    return this.owner?.kind === "namespace" || !this.parent ? this : this.parent.enclosingNamespace;
  }

  /** Where a declaration in this scope belongs. */
  get place(): { readonly owner?: ClassSymbol; readonly namespace: string } {
    const { owner } = this.home;
    return {
      owner: owner?.kind === "class" ? owner : undefined,
      namespace: (this.enclosingNamespace.owner as NamespaceSymbol).fullName,
    };
  }
}

/** Runs the work, and gives what `recover` makes of its problem if it is abandoned. */
export function attempt<T>(work: () => T, recover: (problem: Problem) => T): T {
  try {
    return work();
  } catch (error) {
    if (error instanceof Untranslatable) return recover(error.problem);
    throw error;
  }
}

export const gapAt = ({ span, comments }: { span: Span; comments?: syntax.Comments }, problem: Problem): Gap => ({
  kind: "gap",
  span,
  comments,
  problem,
});
