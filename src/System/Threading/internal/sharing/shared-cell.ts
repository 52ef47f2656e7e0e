import { Object as SystemObject } from "../../../Object.js";
import type { Primitive, PrimitiveName, PrimitiveType, PrimitiveValues } from "../../../internal/runtime/primitive.js";
import { describe } from "../../../internal/runtime/describe.js";
import { fullName, inspect, primitive } from "../../../internal/runtime/symbols.js";
import type { Block } from "../memory/block.js";
import { Cell, type Scalar } from "../memory/cell.js";
import { Header } from "../memory/layout.js";
import { blockFor, sharedParts } from "./identity.js";
import { checkLockExcludes } from "./private-locks.js";

type Value = PrimitiveValues[PrimitiveName];

/** Changes a cell's value in one step, and returns what it held. */
export const exchange = Symbol("exchange");

/** The type of a cell. */
export const primitiveName = Symbol("primitiveName");

/** What `shared` returns. It is a `Ref`, and nothing more, to its users. */
export class SharedCell extends SystemObject {
  static override [fullName] = "SharedCell";

  readonly #type: PrimitiveType;
  readonly #primitive: Primitive;
  readonly #block: Block;
  readonly #cell: Cell;

  /** Without `initial`, the cell holds the default of its type, whose bits are all zero. */
  constructor(type: PrimitiveType, initial?: unknown) {
    super();
    this.#type = type;
    this.#primitive = type[primitive];
    const { name } = this.#primitive;
    const cellIn = ({ words, at }: Block): Cell =>
      new Cell({ words, at: at + Header.size, isLong: name.endsWith("64") });
    const first = initial === undefined ? undefined : this.#toScalar(initial, "initial");
    const fill = (block: Block): void => {
      if (first !== undefined) cellIn(block).write(first);
    };
    this.#block = blockFor(this, Header.size + 2, fill, name);
    this.#cell = cellIn(this.#block);
  }

  get [sharedParts](): [Block, PrimitiveType] {
    return [this.#block, this.#type];
  }

  get [primitiveName](): PrimitiveName {
    return this.#primitive.name;
  }

  get value(): Value {
    return this.#fromScalar(this.#cell.read());
  }

  set value(value: Value) {
    checkLockExcludes();
    this.#cell.write(this.#toScalar(value));
  }

  [exchange](change: (value: Value) => unknown): Value {
    return this.#fromScalar(this.#cell.update((held) => this.#toScalar(change(this.#fromScalar(held)))));
  }

  override ToString(): string {
    return this.#primitive.format(this.value);
  }

  [inspect](): string {
    return `shared(${this.#primitive.name}, ${describe(this.value)})`;
  }

  #toScalar(value: unknown, name = "value"): Scalar {
    const accepted = this.#primitive.accept(value, name);
    if (typeof accepted === "string") return accepted.charCodeAt(0);
    return typeof accepted === "boolean" ? Number(accepted) : accepted;
  }

  #fromScalar(held: Scalar): Value {
    switch (this.#primitive.name) {
      case "Boolean":
        return held === 1;
      case "Char":
        return String.fromCharCode(held as number);
      case "UInt64":
        return BigInt.asUintN(64, held as bigint);
      default:
        return held as Value;
    }
  }
}
