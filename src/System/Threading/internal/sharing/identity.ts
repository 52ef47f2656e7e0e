// Objects that are the same in every thread. Each thread has its own instance, over one block of shared words.
import { fullName } from "../../../internal/runtime/symbols.js";
import { Block } from "../memory/block.js";
import { constantBlock } from "./constants.js";

/** What a shared object is made of: its block, and the arguments that make another instance of it. */
export const sharedParts = Symbol("sharedParts");

/** Called before the object is passed to a worker. */
export const beforeCrossing = Symbol("beforeCrossing");

export interface SharedObject {
  [beforeCrossing]?(): void;
  readonly [sharedParts]: readonly [block: Block, ...args: unknown[]];
}

/** One of the library's own classes. */
export interface LibraryClass {
  readonly [fullName]: string;
}

/** The classes of Threading that another thread can name. Each adds itself, since most import the code that looks. */
export const threadingTypes = new Map<string, object>();

export function crossesThreads(type: LibraryClass): void {
  threadingTypes.set(type[fullName], type);
}

/** The instances that have crossed or that a module made, so that one block gives one instance. */
const instances = new Map<string, WeakRef<object>>();
let collector: FinalizationRegistry<string> | undefined;

const keyOf = (type: object, block: Block): string => `${(type as LibraryClass)[fullName]} ${block.id}`;

export function remember(instance: object, block: Block): void {
  const key = keyOf(instance.constructor, block);
  if (instances.get(key)?.deref()) return;
  instances.set(key, new WeakRef(instance));
  collector ??= new FinalizationRegistry((gone) => {
    if (!instances.get(gone)?.deref()) instances.delete(gone);
  });
  collector.register(instance, key);
}

let offered: Block | undefined;

/** This thread's instance over a block. A new one is made by its ordinary constructor, which is offered the block. */
export function instanceOver<T extends object>(type: { prototype: T }, block: Block, args: readonly unknown[]): T {
  const known = instances.get(keyOf(type, block))?.deref();
  if (known) return known as T;
  offered = block;
  try {
    const instance = Reflect.construct(type as unknown as new () => T, args) as T;
    remember(instance, block);
    return instance;
  } finally {
    offered = undefined;
  }
}

/** The block that {@link instanceOver} is offering to the constructor that calls this, if any. */
export function offeredBlock(): Block | undefined {
  const block = offered;
  offered = undefined;
  return block;
}

/** The block for a shared object under construction. `fill` is called only if no thread has made the object yet. */
export function blockFor(instance: object, size: number, fill: (block: Block) => void, variant = ""): Block {
  const existing = offeredBlock();
  if (existing) return existing;
  const constant = constantBlock((instance.constructor as unknown as LibraryClass)[fullName] + variant, fill);
  if (constant) {
    remember(instance, constant);
    return constant;
  }
  const block = Block.allocate(size);
  fill(block);
  return block;
}
