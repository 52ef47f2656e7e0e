/** An environment variable that the library reads unasked. Undefined in a browser, and where Deno forbids reading it. */
export function variable(name: string): string | undefined {
  try {
    return (globalThis.process as Partial<NodeJS.Process> | undefined)?.env?.[name];
  } catch {
    return undefined;
  }
}
