// Finds the packages that are loaded on first use, from an installed tscorlib and from a user's bundle alike.
import { nodeModule } from "./platform.js";

/** The path of a package's main module. It throws Node's own error when the package is not installed. */
export function resolveInstalled(name: string): string {
  const { createRequire } = nodeModule("node:module");
  // A CommonJS bundle has no import.meta.url, and a worker made from text has no file: then the program's own will do.
  const ownFile = (import.meta.url as string | undefined) ?? (typeof __filename === "string" ? __filename : undefined);
  const anchors = [ownFile, process.argv[1]].filter((anchor) => anchor !== undefined);
  const ways = anchors.flatMap((anchor) => [
    () => createRequire(anchor).resolve(name),
    // From a bundle, a strict package manager shows it only to the package that depends on it.
    () => createRequire(createRequire(anchor).resolve("tscorlib/package.json")).resolve(name),
  ]);
  let firstFailure: unknown;
  for (const way of ways) {
    try {
      return way();
    } catch (error) {
      firstFailure ??= error;
    }
  }
  throw firstFailure;
}

export function requireInstalled(name: string): unknown {
  const path = resolveInstalled(name);
  return nodeModule("node:module").createRequire(path)(path);
}
