// Turns a local pointer that moves within one array into an index: `*p++` becomes `array[p++]`. It runs on the typed
// tree, before pointers are given their forms, and it spares most of them a pointer object.
import { functionsNamed, type FunctionSymbol, type VariableSymbol } from "../../typed/symbols.js";
import type { Assign, Block, Expression, Statement } from "../../typed/tree.js";
import { INT, type Type } from "../../typed/types.js";
import { contains, mentions, walk, type Node } from "../../typed/walk.js";
import { become, vectorMemberOf } from "./library.js";

/** `base + offset`. The base is absent where the pointer moves from where it was. */
interface Position {
  readonly base?: Expression;
  readonly offset: Expression;
}

const isDataPointer = (type: Type): boolean =>
  type.kind === "pointer" && type.to.kind !== "void" && type.to.kind !== "function";

const variableIn = (node: Node): VariableSymbol | undefined => (node.kind === "variable" ? node.variable : undefined);

const zeroAt = ({ span }: Expression): Expression => ({ kind: "constant", value: 0n, type: INT, span });

const isZero = (expression: Expression): boolean => expression.kind === "constant" && expression.value === 0n;

function shifted(offset: Expression, operator: "+" | "-", count: Expression): Expression {
  const { span } = count;
  const right: Expression =
    count.type === INT ? count : { kind: "convert", conversion: "numeric", operand: count, type: INT, span };
  if (isZero(right)) return offset;
  if (right.kind === "negate") return shifted(offset, operator === "+" ? "-" : "+", right.operand);
  if (isZero(offset)) return operator === "+" ? right : { kind: "negate", operand: right, type: INT, span };
  return { kind: "arithmetic", operator, left: offset, right, type: INT, span };
}

function isSame(a: Expression | undefined, b: Expression | undefined): boolean {
  if (!a || !b || a.kind !== b.kind) return a === b;
  if (a.kind === "variable") return a.variable === variableIn(b);
  if (a.kind === "field") return b.kind === "field" && a.field === b.field && isSame(a.object, b.object);
  if (a.kind === "call") return b.kind === "call" && isSame(a.object, b.object);
  return a.kind === "this" || ("operand" in a && "operand" in b && isSame(a.operand, b.operand));
}

/** What a function does with its variables. */
class Uses {
  /** Parameters come first, and then locals as they are declared. */
  readonly order = new Map<VariableSymbol, number>();
  readonly writes = new Map<VariableSymbol, Assign[]>();
  /** Those that may change out of sight: their address is taken, or a lambda or a `for each` has them. */
  readonly exposed = new Set<VariableSymbol>();

  constructor(parameters: readonly VariableSymbol[], body: Block) {
    for (const parameter of parameters) this.order.set(parameter, this.order.size);
    walk(body, (node) => {
      if (node.kind === "declare" && node.variable.storage === "local") this.order.set(node.variable, this.order.size);
      const written = node.kind === "assign" ? variableIn(node.target) : undefined;
      if (written) this.writes.set(written, [...(this.writes.get(written) ?? []), node as Assign]);
      if (node.kind === "addressOf" && node.operand.kind === "variable") this.exposed.add(node.operand.variable);
      if (node.kind !== "lambda") return;
      walk(node, (inner) => {
        if (inner.kind === "variable") this.exposed.add(inner.variable);
      });
    });
  }

  get pointers(): VariableSymbol[] {
    return [...this.order.keys()].filter((each) => isDataPointer(each.type) && !this.exposed.has(each) && !each.gap);
  }
}

const movesItself = ({ value, target }: Assign): boolean =>
  value.kind === "arithmetic" && (value.left.kind === "current" || isSame(value.left, target));

class Cursors {
  /** The base of each cursor. It is undefined until one of the cursor's values shows it. */
  readonly bases = new Map<VariableSymbol, Expression | undefined>();

  constructor(
    private readonly uses: Uses,
    private readonly body: Block,
  ) {}

  /** Starts from all the pointers that it is given, and drops each one that has no single base. */
  choose(candidates: readonly VariableSymbol[]): void {
    this.bases.clear();
    for (const candidate of candidates) this.bases.set(candidate, undefined);
    const misfit =
      [...candidates, ...candidates].find((each) => !this.#settle(each)) ??
      candidates.find((each) => !this.bases.get(each));
    const kept = misfit
      ? candidates.filter((each) => each !== misfit)
      : candidates.filter((each) => this.#sharesMovingBase(each));
    if (kept.length < candidates.length) this.choose(kept);
  }

  #settle(cursor: VariableSymbol): boolean {
    const values = [cursor.initializer ?? [], this.uses.writes.get(cursor)?.map(({ value }) => value) ?? []].flat();
    return values.every((value) => {
      const position = this.#locate(this.#erasureAt(value, cursor) ?? value);
      const base = position?.base;
      if (!base) return position !== undefined;
      if (!this.bases.get(cursor)) this.bases.set(cursor, base);
      return (
        isSame(base, this.bases.get(cursor)) &&
        !contains(base, (node) => this.#isDeclaredAfter(variableIn(node), cursor))
      );
    });
  }

  /** A later variable may be made anew while the cursor still points into the last one. */
  #isDeclaredAfter(variable: VariableSymbol | undefined, cursor: VariableSymbol): boolean {
    const { order } = this.uses;
    if (!variable || (order.get(variable) ?? -1) < (order.get(cursor) as number)) return false;
    return !this.body.statements.some((each) => each.kind === "declare" && each.variable === variable);
  }

  #sharesMovingBase(cursor: VariableSymbol): boolean {
    const moves = (other: VariableSymbol): boolean =>
      this.uses.writes.get(other)?.some(({ value }) => value.kind === "arithmetic") === true;
    return [...this.bases].some(([other, base]) => moves(other) && isSame(base, this.bases.get(cursor)));
  }

  /** `it = items.erase(it)` leaves the index as it is. */
  #erasureAt(value: Expression, cursor: VariableSymbol): Expression | undefined {
    const [first] = value.kind === "call" && vectorMemberOf(value) === "erase" ? value.arguments : [];
    return first && variableIn(first) === cursor ? first : undefined;
  }

  /** Whether it means the same wherever it is repeated. */
  #isStable(expression: Expression | undefined): boolean {
    switch (expression?.kind) {
      case "this":
        return true;
      case "variable": {
        const { variable } = expression;
        if (["cArray", "class", "reference"].includes(variable.type.kind) && expression.type.kind !== "pointer")
          return true;
        return (
          this.uses.order.has(variable) &&
          !this.uses.writes.has(variable) &&
          !this.uses.exposed.has(variable) &&
          !this.bases.has(variable)
        );
      }
      case "field":
        return ["cArray", "class"].includes(expression.type.kind) && this.#isStable(expression.object);
      case "dereference":
        return expression.type.kind === "class" && this.#isStable(expression.operand);
      default:
        return false;
    }
  }

  #locate(pointer: Expression): Position | undefined {
    const moved = (from: Expression, operator: "+" | "-", count: Expression): Position | undefined => {
      const start = this.#locate(from);
      return start && { base: start.base, offset: shifted(start.offset, operator, count) };
    };
    switch (pointer.kind) {
      case "current":
        return { offset: { ...pointer, type: INT } };
      case "arithmetic":
        return moved(pointer.left, pointer.operator as "+" | "-", pointer.right);
      case "addressOf":
        return pointer.operand.kind === "subscript"
          ? moved(pointer.operand.base, "+", pointer.operand.index)
          : undefined;
      case "convert":
        return pointer.conversion === "decay" ? this.#locate(pointer.operand) : undefined;
      case "assign":
        return this.#locateAssignment(pointer);
      case "call":
        return this.#locateEnd(pointer);
      default:
        if (pointer.kind === "variable" && this.bases.has(pointer.variable))
          return { base: this.bases.get(pointer.variable), offset: { ...pointer, type: INT } };
        return this.#isStable(pointer) ? { base: pointer, offset: zeroAt(pointer) } : undefined;
    }
  }

  #locateAssignment(assign: Assign): Position | undefined {
    const cursor = variableIn(assign.target);
    const value = cursor && this.bases.has(cursor) ? this.#locate(assign.value)?.offset : undefined;
    return (
      cursor &&
      value && {
        base: this.bases.get(cursor),
        offset: { ...assign, target: { ...assign.target, type: INT } as Expression, value, type: INT },
      }
    );
  }

  #locateEnd(call: Expression & { kind: "call" }): Position | undefined {
    const member = vectorMemberOf(call);
    const { owner } = call.function;
    if (!owner || !member || !/^(c?begin|c?end|data)$/.test(member) || !this.#isStable(call.object)) return undefined;
    const calling = (name: string, type: Type): Expression => ({
      ...call,
      function: functionsNamed(owner, name)[0] as FunctionSymbol,
      type,
    });
    return { base: calling("begin", call.type), offset: member.endsWith("end") ? calling("size", INT) : zeroAt(call) };
  }

  /** The position of a pointer that a cursor takes part in. */
  #follow(pointer: Expression): Required<Position> | undefined {
    const isCursor = (node: Node): boolean =>
      node.kind === "variable" && node.type.kind === "pointer" && this.bases.has(node.variable);
    const position = pointer.type.kind === "pointer" && contains(pointer, isCursor) ? this.#locate(pointer) : undefined;
    return position?.base && { base: position.base, offset: position.offset };
  }

  /** Where its value is not used, an assignment to a cursor needs no pointer at all. */
  #rewriteDiscarded(expression: Expression | undefined): void {
    if (expression?.kind === "comma")
      for (const part of [expression.left, expression.right]) this.#rewriteDiscarded(part);
    const offset = expression?.kind === "assign" ? this.#follow(expression)?.offset : undefined;
    if (expression && offset) become(expression, offset);
  }

  #rewrite(node: Node): void {
    if (node.kind === "expression") this.#rewriteDiscarded(node.expression);
    else if (node.kind === "for") this.#rewriteDiscarded(node.step);
    else if (node.kind === "declare" && this.bases.has(node.variable)) {
      const { variable } = node;
      variable.initializer &&= this.#locate(variable.initializer)?.offset;
    } else if ("type" in node) {
      const replacement = this.#replacementOf(node);
      if (replacement) become(node, replacement);
    }
  }

  #replacementOf(node: Expression): Expression | undefined {
    const { type, span } = node;
    if (node.kind === "assign" && node.target.kind === "variable" && this.bases.has(node.target.variable)) {
      if (this.#erasureAt(node.value, node.target.variable)) return node.value;
    }
    if (node.kind === "dereference" || node.kind === "subscript") {
      const at = this.#follow(node.kind === "subscript" ? node.base : node.operand);
      return (
        at && {
          ...node,
          kind: "subscript",
          base: at.base,
          index: node.kind === "subscript" ? shifted(at.offset, "+", node.index) : at.offset,
          type,
          span,
        }
      );
    }
    if ((node.kind === "compare" || node.kind === "arithmetic") && node.right.type.kind === "pointer") {
      const [left, right] = [this.#locate(node.left), this.#locate(node.right)];
      if (!left || !right || !isSame(left.base, right.base) || !(this.#follow(node.left) ?? this.#follow(node.right)))
        return undefined;
      return node.kind === "compare"
        ? { ...node, left: left.offset, right: right.offset }
        : shifted(left.offset, "-", right.offset);
    }
    const at = this.#follow(node);
    if (!at) return undefined;
    const left: Expression =
      at.base.type.kind === "cArray" ? { kind: "convert", conversion: "decay", operand: at.base, type, span } : at.base;
    return { kind: "arithmetic", operator: "+", left, right: at.offset, type, span };
  }

  apply(): void {
    walk(this.body, (node) => {
      this.#rewrite(node);
    });
    for (const cursor of this.bases.keys()) Object.assign(cursor, { type: INT });
  }
}

/** Leaves a pointer where it started, and gives its later moves to a new local, which can then be a cursor. */
function split(pointer: VariableSymbol, body: Block): void {
  const { name, type, span = body.span } = pointer;
  const initializer: Expression = { kind: "variable", variable: pointer, type, span };
  const mover: VariableSymbol = { kind: "variable", name: `${name}Index`, type, storage: "local", span, initializer };
  const declaration: Statement = { kind: "declare", variable: mover, span };
  walk(body, (node) => {
    if (node.kind === "variable" && node.variable === pointer) Object.assign(node, { variable: mover });
  });
  if (pointer.storage === "parameter") (body.statements as Statement[]).unshift(declaration);
  walk(body, (node) => {
    const list = (node.kind === "block" ? node.statements : node.kind === "for" ? node.start : []) as Statement[];
    const at = list.findIndex((each) => each.kind === "declare" && each.variable === pointer);
    if (at >= 0) list.splice(at + 1, 0, declaration);
  });
}

function cursorsOf(parameters: readonly VariableSymbol[], body: Block): { uses: Uses; cursors: Cursors } {
  const uses = new Uses(parameters, body);
  const cursors = new Cursors(uses, body);
  cursors.choose(uses.pointers.filter(({ storage }) => storage === "local"));
  return { uses, cursors };
}

export function indexCursors({ parameters, body }: FunctionSymbol): void {
  if (!body || !contains(body, (node) => node.kind === "arithmetic" && node.type.kind === "pointer")) return;
  const { uses, cursors } = cursorsOf(parameters, body);
  const movers = uses.pointers.filter((pointer) => {
    const writes = uses.writes.get(pointer);
    if (
      cursors.bases.has(pointer) ||
      !writes?.every(movesItself) ||
      !(pointer.storage === "parameter" || pointer.initializer)
    )
      return false;
    const isLoop = (node: Node): boolean => (node.kind === "for" || node.kind === "do") && mentions(node, pointer);
    return contains(body, (node) => isLoop(node) && contains(node, (inner) => writes.includes(inner as Assign)));
  });
  for (const pointer of movers) split(pointer, body);
  (movers.length > 0 ? cursorsOf(parameters, body).cursors : cursors).apply();
}
