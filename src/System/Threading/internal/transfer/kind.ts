import type { Contents } from "./contents.js";

/** How the objects of one kind are taken apart in one thread, and put together in another. */
export interface Kind<T = unknown, Seed extends unknown[] = unknown[]> {
  /** What it takes to make the object. These values cross in their turn, and must not lead back to it. */
  seed(value: T): Seed;
  create(...seed: NoInfer<Seed>): T;
  /** What can change in it. An immutable or truly shared object has none. */
  contents?(value: T): Contents;
}

/** Checks a kind against its own types, and then lets it sit in a table with the others. */
export const kind = <T, Seed extends unknown[]>(recipe: Kind<T, Seed>): Kind => recipe;

/** Part of a seed that `postMessage` carries as it is. */
export class Verbatim {
  constructor(readonly value: unknown) {}
}

/** Wraps a value for a seed. It has the type of what `create` then receives. */
export const verbatim = <T>(value: T): T => new Verbatim(value) as T;
