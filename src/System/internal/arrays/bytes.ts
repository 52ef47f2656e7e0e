// The bytes of an array of primitives, whose items are little-endian as in .NET.
import type { ArrayOf } from "../../ArrayOf.js";
import { ArgumentException } from "../exceptions/base.js";
import type { PrimitiveName } from "../runtime/primitive.js";
import { typeOfValue } from "../types/identify.js";
import { checkArray } from "./items.js";
import { forEachPlace, totalLength } from "./shape.js";

interface Layout {
  readonly BYTES_PER_ELEMENT: number;
  new (length: number): ArrayOf<unknown> & ArrayBufferView;
}

const LAYOUTS: Readonly<Record<PrimitiveName, Layout>> = {
  Boolean: Uint8Array,
  Char: Uint16Array,
  SByte: Int8Array,
  Byte: Uint8Array,
  Int16: Int16Array,
  UInt16: Uint16Array,
  Int32: Int32Array,
  UInt32: Uint32Array,
  Int64: BigInt64Array,
  UInt64: BigUint64Array,
  Single: Float32Array,
  Double: Float64Array,
};

export class ArrayBytes {
  readonly length: number;
  readonly #array: ArrayOf<unknown>;
  readonly #type: PrimitiveName;

  constructor(array: ArrayOf<unknown>, name: string) {
    checkArray(array, name);
    const element = typeOfValue(array).GetElementType();
    if (!element?.IsPrimitive)
      throw new ArgumentException("Expected an array of a primitive type, such as one from newArray or typed.", name);
    [this.#array, this.#type] = [array, element.Name as PrimitiveName];
    this.length = totalLength(array) * LAYOUTS[this.#type].BYTES_PER_ELEMENT;
  }

  read(offset: number, count: number): Uint8Array {
    return this.#window(offset, count).bytes;
  }

  write(offset: number, source: Uint8Array): void {
    const { bytes, store } = this.#window(offset, source.length);
    bytes.set(source);
    store?.();
  }

  /** A range of the bytes. Where that is a copy, `store` writes it back. */
  #window(offset: number, count: number): { bytes: Uint8Array; store?: () => void } {
    const [array, type] = [this.#array, this.#type];
    if (ArrayBuffer.isView(array)) return { bytes: new Uint8Array(array.buffer, array.byteOffset + offset, count) };
    const size = LAYOUTS[type].BYTES_PER_ELEMENT;
    const start = Math.floor(offset / size);
    const length = Math.ceil((offset + count) / size) - start;
    const items = new LAYOUTS[type](length);
    forEachPlace(array, start, length, (row, column, i) => {
      items[i] = type === "Char" ? (row[column] as string).charCodeAt(0) : row[column];
    });
    const store = (): void => {
      forEachPlace(array, start, length, (row, column, i) => {
        row[column] =
          type === "Char" ? String.fromCharCode(items[i] as number) : type === "Boolean" ? items[i] !== 0 : items[i];
      });
    };
    return { bytes: new Uint8Array(items.buffer, offset - start * size, count), store };
  }
}
