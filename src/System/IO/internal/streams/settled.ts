/** Runs `action` now, and gives its result or its exception as a promise. */
export function settled<T>(action: () => T): Promise<T> {
  return new Promise((resolve) => {
    resolve(action());
  });
}
