/**
 * What a generator returns when it is the code of a thread on one heap, or is called by such code. Call it with
 * `yield*`, which gives its result, `T`.
 */
export type Yielding<T = void> = Generator<unknown, T, undefined>;
