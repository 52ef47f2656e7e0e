// The way to Node for code that must also load in a browser. It costs nothing until it is used.
import { PlatformNotSupportedException } from "../../PlatformNotSupportedException.js";

/** Node's `process`, or undefined in a browser. */
export const host = globalThis.process as NodeJS.Process | undefined;

export const isNode = typeof host?.getBuiltinModule === "function";

/**
 * Loads one of Node's modules: `nodeModule("node:fs")`.
 * @throws {@link PlatformNotSupportedException} in a browser.
 */
export const nodeModule: NodeJS.Process["getBuiltinModule"] = (id: string) => {
  if (!isNode)
    throw new PlatformNotSupportedException(`This call needs Node's module "${id}", which is not available here.`);
  return process.getBuiltinModule(id);
};

/** Reports a likely mistake that is no error, as a process warning where there is a process. */
export function warn(code: string, message: string): void {
  if (isNode) process.emitWarning(message, { code });
  else console.warn(`[${code}] ${message}`);
}
