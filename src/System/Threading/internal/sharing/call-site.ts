// What the stack says about the caller. Each thread evaluates a module afresh, so its file is how threads agree on it.

const DEEPEST = 200;

function callSites(limit: number): NodeJS.CallSite[] {
  // eslint-disable-next-line @typescript-eslint/unbound-method -- It is only put back.
  const { prepareStackTrace, stackTraceLimit } = Error;
  try {
    Error.prepareStackTrace = (_, sites) => sites;
    Error.stackTraceLimit = limit;
    const holder = { stack: [] as NodeJS.CallSite[] };
    Error.captureStackTrace(holder, callSites);
    return holder.stack;
  } finally {
    Error.prepareStackTrace = prepareStackTrace;
    Error.stackTraceLimit = stackTraceLimit;
  }
}

/** The path or URL of the file that holds the calling function. In a bundle, `import.meta.url` may be missing. */
export function callingFile(): string {
  return callSites(2)[1]?.getFileName() ?? "";
}

/** A name that minifiers leave alone. */
const BOUNDARY = "main (tscorlib)";

/** Runs `body`, which {@link evaluatingModule} then does not count as part of the module that called it. */
export const { [BOUNDARY]: apartFromModule } = { [BOUNDARY]: <T>(body: () => T): T => body() };

/** A module's own code is a nameless function that starts where the file does. Vitest's starts a little before. */
const isTopLevel = (site: NodeJS.CallSite): boolean =>
  site.getFunctionName() === null && site.getEnclosingLineNumber() === 1 && (site.getEnclosingColumnNumber() ?? 1) <= 1;

/** The path or URL of the module whose top-level code led to this call, if any did. */
export function evaluatingModule(): string | undefined {
  for (const site of callSites(DEEPEST)) {
    if (site.isAsync() || site.getFunctionName() === BOUNDARY) break;
    if (isTopLevel(site)) return site.getFileName() ?? undefined;
  }
  return undefined;
}
