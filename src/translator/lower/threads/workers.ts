// Decides whether a program's threads can be real workers. They can if all that they share is either kept in shared
// memory, or copied and never changed.
import { constantOf } from "../../typed/constants.js";
import {
  attributeOf,
  describeSymbol,
  fieldsOf,
  isOwn,
  libraryOf,
  SPECIAL,
  type ClassSymbol,
  type FunctionSymbol,
  type VariableSymbol,
} from "../../typed/symbols.js";
import { literalText, type Expression, type TypedProgram } from "../../typed/tree.js";
import {
  classBehind,
  classType,
  describeType,
  INT,
  isObject,
  isString,
  lineageOf,
  numericOf,
  UINT64,
  type Type,
} from "../../typed/types.js";
import type { Node } from "../../typed/walk.js";
import { membersOf, type Inventory } from "../analysis/inventory.js";
import type { Entry } from "./entries.js";
import { classNameOf, isBlocking, libraryNameOf } from "./library.js";
import { nodesIn, nodesOf, type Reach } from "./reach.js";

export interface WorkerPlan {
  /** The classes and functions to pass to `threadable`. */
  readonly threadables: ReadonlySet<ClassSymbol | FunctionSymbol>;
  /** The globals that become `shared` cells. */
  readonly cells: ReadonlySet<VariableSymbol>;
}

/** Why the threads need one heap. It follows "because". */
export class Obstacle extends Error {}

const WORKER_DELEGATES = /^System\.Threading\.((Parameterized)?ThreadStart|WaitCallback)$/;

/** The classes whose objects are the same in every worker. */
const SYNCHRONISERS =
  /^System\.Threading\.(Mutex|Semaphore(Slim)?|(Auto|Manual)ResetEvent(Slim)?|(Event)?WaitHandle|CountdownEvent|ReaderWriterLock(Slim)?|Thread|CancellationTokenSource)$/;

/** Members that keep state on the heap of their caller, or that act on a worker differently. */
const NEED_ONE_HEAP =
  /^System\.(Threading\.Thread\.(Abort|Suspend|\w*Data\w*)|Console\.(Set\w+|\w+Color|\w+Encoding)|Diagnostics\.(Trace|Debug)\..*)$/;

const isSynchroniser = (type: Type): boolean => type.kind === "handle" && SYNCHRONISERS.test(classNameOf(type) ?? "");

/** Whether a worker keeps such a field in shared memory. */
const isScalar = (type: Type): boolean => type.kind === "primitive" && type !== UINT64;

const withoutCasts = (expression: Expression): Expression =>
  expression.kind === "convert" ? withoutCasts(expression.operand) : expression;

const variableOf = (node: Node): VariableSymbol | undefined =>
  node.kind === "field" ? node.field : node.kind === "variable" ? node.variable : undefined;

/** @throws {@link Obstacle} when they cannot. */
export function planWorkers(
  program: TypedProgram,
  inventory: Inventory,
  reach: Reach,
  entries: readonly Entry[],
): WorkerPlan {
  if (!program.main) throw new Obstacle("a library cannot know what its callers share");
  const planner = new Planner(inventory);
  inventory.walk((node) => {
    planner.visitAnywhere(node);
  });
  for (const entry of entries) planner.addEntry(entry);
  if (entries.some(({ node }) => classNameOf(node.type) === "System.Threading.WaitCallback"))
    checkUntimed(reach.from([program.main]));
  for (const symbol of reach.from(entries.flatMap(({ functions }) => functions)))
    for (const node of nodesOf(symbol)) planner.visitOnThread(node);
  for (const { of, code } of inventory.bodies)
    if (of.kind === "variable" && of.storage === "static") checkRepeatable(of, code);
  return planner;
}

/** The pool's workers take a while to boot, and nothing waits for that. So a program must not give its work a set time. */
function checkUntimed(callers: Iterable<FunctionSymbol>): void {
  const isTime = ({ type }: Expression): boolean => type === INT || classNameOf(type) === "System.TimeSpan";
  const isTimed = (node: Node): boolean =>
    node.kind === "call" && isBlocking(node) && node.arguments.some((each) => isTime(each) && constantOf(each) !== -1n);
  if ([...callers].flatMap(nodesOf).some(isTimed))
    throw new Obstacle("the program gives the thread pool a set time, and its workers start too slowly for that");
}

/** Each worker evaluates the modules again, so making a static must have no effect. */
function checkRepeatable(variable: VariableSymbol, code: readonly Node[]): void {
  const hasEffect = (node: Node): boolean =>
    node.kind === "call" ||
    node.kind === "property" ||
    node.kind === "invoke" ||
    (node.kind === "construct" && !isPlainConstruction(node.type));
  if (nodesIn(code).some(hasEffect))
    throw new Obstacle(`each worker would initialise ${describeSymbol(variable)} again`);
}

const isPlainConstruction = (type: Type): boolean =>
  classNameOf(type) === "System.Object" || SYNCHRONISERS.test(classNameOf(type) ?? "");

class Planner implements WorkerPlan {
  readonly threadables = new Set<ClassSymbol | FunctionSymbol>();
  readonly cells = new Set<VariableSymbol>();
  readonly #inventory: Inventory;
  readonly #crossingClasses = new Set<ClassSymbol>();
  /** The variables that something other than their own class's constructor may change. */
  readonly #changed = new Set<VariableSymbol>();
  /** What each variable is given, in all its assignments and initialisers. */
  readonly #values = new Map<VariableSymbol, Expression[]>();

  constructor(inventory: Inventory) {
    this.#inventory = inventory;
    const note = (variable: VariableSymbol, value: Expression | undefined): void => {
      if (value) this.#values.set(variable, [...(this.#values.get(variable) ?? []), value]);
    };
    for (const { of } of inventory.bodies) {
      if (of.kind === "variable") note(of, of.initializer);
      else for (const { field, value } of of.initializers?.fields ?? []) note(field, value);
    }
    inventory.walk((node, { of }) => {
      const variable =
        node.kind === "assign"
          ? variableOf(node.target)
          : node.kind === "addressOf"
            ? variableOf(node.operand)
            : undefined;
      if (!variable) return;
      const constructor = variable.storage === "field" ? SPECIAL.constructor : SPECIAL.staticConstructor;
      if (node.kind !== "assign" || of.name !== constructor || of.owner !== variable.owner) this.#changed.add(variable);
      if (node.kind === "assign") note(variable, node.value);
    });
  }

  addEntry({ node, kind, functions }: Entry): void {
    const type = classNameOf(node.type) ?? "";
    if (kind !== "either" || !WORKER_DELEGATES.test(type))
      throw new Obstacle(
        `a thread runs a delegate of the type ${type.slice(type.lastIndexOf(".") + 1)}, which stays on its heap`,
      );
    if (functions.length === 0) throw new Obstacle(`${describeSymbol(node.function)} is not the program's own`);
    for (const each of functions) {
      if (!each.owner) this.threadables.add(each);
      else if (each.isStatic) this.#addStatics(each.owner);
      else this.#addInstances(each.owner);
    }
  }

  visitAnywhere(node: Node): void {
    const name = libraryNameOf(node) ?? "";
    if (name.startsWith("System.Windows.Forms."))
      throw new Obstacle("the program has windows, which a worker cannot reach");
    if (NEED_ONE_HEAP.test(name)) throw new Obstacle(`the program uses ${name.split(".").slice(-2).join("::")}`);
    if (node.kind !== "call") return;
    const state =
      name === "System.Threading.Thread.Start"
        ? node.arguments[0]
        : name.endsWith("QueueUserWorkItem")
          ? node.arguments[1]
          : undefined;
    if (state) this.#addArgument(state);
  }

  visitOnThread(node: Node): void {
    const symbol = node.kind === "call" || node.kind === "construct" ? node.function : variableOf(node);
    if (symbol && libraryOf(symbol))
      throw new Obstacle(`a thread uses ${describeSymbol(symbol)}, whose library keeps its state on one heap`);
    if (node.kind === "invoke" || node.kind === "lambda")
      throw new Obstacle("a thread calls through a delegate or a pointer");
    if (node.kind === "call" && /^System\.Threading\.(Monitor|Interlocked)\./.test(libraryNameOf(node) ?? ""))
      this.#checkIsShared(node.arguments[0]);
    if (node.kind === "property" && node.property.isStatic && isOwn(node.property) && node.property.owner)
      this.#addStatics(node.property.owner);
    if (node.kind === "construct" && isOwn(node.type.symbol)) this.#addStatics(node.type.symbol);
    if (node.kind === "call" && node.function.isStatic && node.function.owner && isOwn(node.function))
      this.#addStatics(node.function.owner);
    if (node.kind !== "variable" || !isOwn(node.variable)) return;
    const { variable } = node;
    if (variable.storage === "staticLocal") throw new Obstacle(`they share the static variable ${variable.name}`);
    if (variable.storage !== "static") return;
    if (variable.owner) this.#addStatics(variable.owner);
    else this.#addGlobal(variable);
  }

  /** A lock or an atomic change on an object that a worker has made for itself would draw a warning. */
  #checkIsShared(argument: Expression | undefined): void {
    let place = argument && withoutCasts(argument);
    while (place?.kind === "addressOf" || place?.kind === "dereference") place = withoutCasts(place.operand);
    const owner =
      place?.kind === "field"
        ? classBehind(place.object.type)?.symbol
        : place?.kind === "this"
          ? classBehind(place.type)?.symbol
          : undefined;
    const isStatic = place?.kind === "typeof" || (place?.kind === "variable" && place.variable.storage === "static");
    if (!isStatic && !(owner && this.#crossingClasses.has(owner)))
      throw new Obstacle("a thread locks on an object that may be its own");
  }

  #addGlobal(variable: VariableSymbol): void {
    const { initializer, type } = variable;
    const isConstant =
      !initializer || constantOf(initializer) !== undefined || literalText(withoutCasts(initializer)) !== undefined;
    if (this.#changed.has(variable) && type.kind === "primitive") this.cells.add(variable);
    else if (this.#changed.has(variable) || !isConstant || !(numericOf(type) ?? isString(type)))
      throw sharing(describeSymbol(variable), type);
  }

  /** The statics of a threadable class go to every worker, and its scalars are shared. */
  #addStatics(symbol: ClassSymbol): void {
    const statics = membersOf(symbol).filter((member) =>
      member.kind === "variable" ? member.storage === "static" : member.kind !== "gap" && member.isStatic,
    );
    if (this.threadables.has(symbol) || statics.length === 0) return;
    this.threadables.add(symbol);
    if (symbol.typeParameters.length > 0)
      throw new Obstacle(`they share the statics of the generic class ${symbol.name}`);
    for (const member of statics) {
      if (member.kind === "event") throw sharing(describeSymbol(member), member.type);
      if (member.kind === "variable" && !attributeOf(member, "ThreadStatic")) this.#addVariable(member);
      if (member.kind === "property" && member.isTrivial && !isScalar(member.type))
        throw sharing(describeSymbol(member), member.type);
    }
  }

  /** A thread's target or argument crosses whole, and its scalars are shared. */
  #addInstances(symbol: ClassSymbol): void {
    const lineages = [symbol, ...this.#inventory.subtypesOf(symbol)].flatMap((each) => lineageOf(classType(each)));
    for (const { symbol: each } of lineages) {
      if (!isOwn(each) && each.catalog?.fullName !== "System.Object")
        throw new Obstacle(`they share a ${symbol.name}, which is a ${each.name}`);
      if (!isOwn(each) || this.#crossingClasses.has(each)) continue;
      this.#crossingClasses.add(each);
      this.#addStatics(each);
      this.threadables.add(each);
      for (const field of fieldsOf(each)) this.#addVariable(field);
      for (const member of membersOf(each)) {
        const holdsState =
          member.kind === "event" || (member.kind === "property" && member.isTrivial && !isScalar(member.type));
        if (holdsState) throw sharing(describeSymbol(member), member.type);
      }
    }
  }

  #addVariable(variable: VariableSymbol): void {
    const { type } = variable;
    if (isScalar(type)) return;
    if (this.#changed.has(variable)) throw sharing(describeSymbol(variable), type);
    // An Object that is only ever a new Object is there to be locked.
    const isLock =
      isObject(type) &&
      (this.#values.get(variable) ?? []).every((value) => value.kind === "allocate" && isObject(value.type));
    if (!isLock && !isImmutable(type)) throw sharing(describeSymbol(variable), type);
  }

  #addArgument(argument: Expression): void {
    const value = withoutCasts(argument);
    const { type } = value;
    if (isImmutable(type) || literalText(value) !== undefined) return;
    const symbol = type.kind === "handle" ? classBehind(type)?.symbol : undefined;
    if (symbol?.category !== "ref" || !isOwn(symbol)) throw sharing("a thread's argument", type);
    this.#addInstances(symbol);
  }
}

/** Whether a copy of such a value is as good as the value. */
const isImmutable = (type: Type): boolean =>
  type.kind === "null" || type.kind === "primitive" || isString(type) || isSynchroniser(type);

const sharing = (name: string, type: Type): Obstacle =>
  new Obstacle(`they share ${name} (${describeType(type)}), of which each worker would have its own copy`);
