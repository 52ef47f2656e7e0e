// Numbers that stand for pointers, where a program prints one, orders two, or stores one as bytes.

const ALIGNMENT = 16;

/** What a pointer into an array holds. */
interface Interior {
  readonly array: { readonly length: number; readonly BYTES_PER_ELEMENT?: number };
  readonly index: number;
}

const isInterior = (target: object): target is Interior => "array" in target && "index" in target && "plus" in target;

const ofObjects = new WeakMap<object, number>();
const ofTexts = new Map<string, number>();
/** In the order of their addresses. */
const blocks: { readonly address: number; readonly target: WeakRef<object> | string }[] = [];
let firstFree = 0x0040_0000;

/** The same target always gets the same number, and null gets 0. An array gets as many as it has bytes. */
export function addressOf(target: unknown): number {
  if (target == null) return 0;
  if (typeof target === "number") return target;
  const isText = typeof target === "string";
  if (!isText && isInterior(target) && ArrayBuffer.isView(target.array))
    return addressOf(target.array) + target.index * (target.array.BYTES_PER_ELEMENT ?? 1);
  const known = isText ? ofTexts.get(target) : ofObjects.get(target);
  if (known !== undefined) return known;
  const address = firstFree;
  firstFree += ALIGNMENT * (1 + (ArrayBuffer.isView(target) ? Math.floor(target.byteLength / ALIGNMENT) : 0));
  if (isText) ofTexts.set(target, address);
  else ofObjects.set(target, address);
  blocks.push({ address, target: isText ? target : new WeakRef(target) });
  return address;
}

/** What has that address, or the rest of the array that holds it. Null when nothing does. */
export function targetAt(address: number): unknown {
  let [low, high] = [0, blocks.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((blocks[middle]?.address ?? 0) <= address) low = middle + 1;
    else high = middle;
  }
  const block = blocks[low - 1];
  if (!block) return null;
  return bytesAfter(typeof block.target === "string" ? block.target : block.target.deref(), address - block.address);
}

/** The memory that starts `offset` bytes into a target. Null when there is none. */
export function bytesAfter(target: unknown, offset: number): unknown {
  if (offset === 0 || target == null) return target ?? null;
  const isInside = typeof target === "object" && isInterior(target);
  const array = isInside ? target.array : target;
  const start = offset + (isInside ? target.index * (target.array.BYTES_PER_ELEMENT ?? 1) : 0);
  if (!ArrayBuffer.isView(array) || start < 0 || start > array.byteLength) return null;
  return new Uint8Array(array.buffer, array.byteOffset + start, array.byteLength - start);
}
