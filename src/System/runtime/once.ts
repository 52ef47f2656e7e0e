/** Puts off `make` until its result is first wanted, and with it the loading of whatever `make` uses. */
export function once<T extends object>(make: () => T): () => T {
  let made: T | undefined;
  return () => (made ??= make());
}
