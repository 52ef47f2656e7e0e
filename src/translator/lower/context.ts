// What lowering knows: of the whole program, and of the place at which it is writing.
import { atom, call, type Code } from "../print/code.js";
import type { Line } from "../print/statements.js";
import { fail, type Problem } from "../source/problem.js";
import type { Span } from "../source/source-file.js";
import {
  describeSymbol,
  libraryOf,
  type ClassSymbol,
  type Declared,
  type FunctionSymbol,
  type VariableSymbol,
} from "../typed/symbols.js";
import type { Expression, Statement, TypedProgram } from "../typed/tree.js";
import type { TypeParameter } from "../typed/types.js";
import type { Node } from "../typed/walk.js";
import { CallGraph } from "./analysis/calls.js";
import { Inventory } from "./analysis/inventory.js";
import { Mutation } from "./analysis/mutation.js";
import { Nullability } from "./analysis/nullability.js";
import { TypeTokens } from "./analysis/type-tokens.js";
import { Uses } from "./analysis/uses.js";
import type { Range } from "./expressions/ranges.js";
import type { Flow } from "./flow.js";
import { LANGUAGE, SYSTEM, type Module } from "./module.js";
import { GlobalNames } from "./names/globals.js";
import { LocalNames } from "./names/locals.js";
import { MemberNames } from "./names/members.js";
import { PointerFlow } from "./native/flow.js";
import { exportedName } from "./native/library.js";
import { rewriteNativeCode } from "./native/rewrite.js";
import { Threads } from "./threads/index.js";

export interface Options {
  readonly profile: "framework" | "modern";
  /** Whether every index of a managed array is checked. */
  readonly checked: boolean;
}

export class Lowering {
  readonly inventory: Inventory;
  readonly pointers: PointerFlow;
  readonly calls: CallGraph;
  readonly mutation: Mutation;
  readonly nullability: Nullability;
  readonly uses: Uses;
  readonly tokens: TypeTokens;
  readonly globals: GlobalNames;
  readonly members: MemberNames;
  readonly threads: Threads;
  /** The module of each definition. */
  readonly homes = new Map<Declared, Module>();
  /** Globals that another module assigns to. An import cannot be assigned, so each is a Ref. */
  readonly sharedGlobals = new Set<VariableSymbol>();
  readonly problems: Problem[];
  readonly statements = { total: 0, translated: 0 };
  /** The statements that became gaps here, and not in the binder. */
  readonly failed = new Set<Statement>();

  constructor(
    readonly program: TypedProgram,
    readonly options: Options,
  ) {
    this.problems = [...program.problems];
    this.inventory = new Inventory(program);
    rewriteNativeCode(this.inventory);
    this.pointers = new PointerFlow(this.inventory, program.main);
    this.calls = new CallGraph(this.inventory);
    this.mutation = new Mutation(this.inventory, this.calls);
    this.nullability = new Nullability(this.inventory, this.mutation);
    this.uses = new Uses(this.inventory);
    this.tokens = new TypeTokens(this.inventory);
    this.globals = new GlobalNames(this.inventory);
    this.members = new MemberNames(this.inventory);
    this.threads = new Threads(program, this.inventory);
    this.problems.push(...this.threads.notes);
  }

  isCell(variable: VariableSymbol): boolean {
    return (
      this.mutation.isCell(variable) ||
      this.sharedGlobals.has(variable) ||
      this.threads.workers?.cells.has(variable) === true
    );
  }
}

/** A loop or a switch around the statement that is being written. */
export interface Enclosing {
  /** `goto` is a loop of ours, which the source's own `break` and `continue` must see past. */
  readonly kind: "loop" | "switch" | "goto";
  /** Given when a jump cannot do without it. */
  label?: string;
}

/** The state of writing one function, or one declaration outside any. */
export class Context {
  readonly locals: LocalNames;
  flow: Flow = new Map();
  readonly ranges = new Map<VariableSymbol, Range>();
  /** For a loop's counter, the array within whose length it stays. */
  readonly bounds = new Map<VariableSymbol, string>();
  readonly typeTokens = new Map<TypeParameter, Code>();
  readonly enclosing: Enclosing[] = [];
  /** The variables that have been declared ahead of their place. */
  readonly hoisted = new Set<VariableSymbol>();
  /** The variable that keeps each temporary object until its destructor has run. */
  readonly temporaries = new Map<Expression, Code>();
  /** How to jump to each label that is in reach. */
  readonly labels = new Map<string, Line[]>();
  /** The declarations that the statement being written needs before it. */
  prelude: Line[] = [];
  /** What a `current` node stands for. */
  current: Code | undefined;
  /** The target of the assignment that is being written. */
  target: Expression | undefined;
  /** The variable that holds what the nearest `catch` has caught. */
  thrown: string | undefined;
  checksIndexes: boolean;

  constructor(
    readonly lowering: Lowering,
    readonly module: Module,
    readonly owner?: ClassSymbol,
    /** Absent for code that runs as the module loads. */
    public fn?: FunctionSymbol,
    code: readonly Node[] = [],
  ) {
    this.locals = new LocalNames(lowering.globals, code);
    const { options, calls } = lowering;
    this.checksIndexes = options.checked || calls.namesIndexErrors || (fn !== undefined && calls.guarded.has(fn));
  }

  /** A call of an export of `tscorlib/language`. */
  helper(name: string, args: readonly Code[], types: readonly string[] = []): Code {
    return call(this.module.importLibrary(LANGUAGE, name), args, types);
  }

  /** An export of `tscorlib/System`. */
  system(name: string): Code {
    return this.module.importLibrary(SYSTEM, name);
  }

  /** The name of what the program defines at the top of a module, or of what a built-in header declares. */
  global(symbol: Declared, span: Span | undefined, isType = false): Code {
    const library = libraryOf(symbol);
    if (library) return this.module.importLibrary(library, exportedName(symbol), isType);
    const [name, home] = [this.lowering.globals.of(symbol), this.lowering.homes.get(symbol)];
    if (!name || !home)
      fail(
        "missing-file",
        `${describeSymbol(symbol)} is declared, and no source file defines it.`,
        span ?? (symbol.span as Span),
      );
    if (home !== this.module) this.module.importOwn(symbol, name, home, isType);
    if (home !== this.module && !isType && !this.fn) this.module.loadsAfter.add(home);
    return atom(name);
  }

  /** Runs the work with a value for `current` nodes. */
  withCurrent<T>(current: Code, work: () => T): T {
    const outer = this.current;
    this.current = current;
    try {
      return work();
    } finally {
      this.current = outer;
    }
  }
}
