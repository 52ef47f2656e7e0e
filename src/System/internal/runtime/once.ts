/** Puts off making a value until it is first asked for, so that loading a class does not load what makes it. */
export function once<T extends object>(make: () => T): () => T {
  let made: T | undefined;
  return () => (made ??= make());
}
