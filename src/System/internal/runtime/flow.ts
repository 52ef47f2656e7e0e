// Values that follow an asynchronous call, as those of .NET's AsyncLocal do.
import { host, isNode, nodeModule } from "./platform.js";

export interface Flow<Values extends object> {
  current(): Partial<Values> | undefined;
  /** Changes values for the rest of the running callback, and for all that it goes on to start. */
  change(values: Partial<Values>): void;
  /** Runs `work` with values of its own. A change anywhere in it holds for all of it, and for nothing else. */
  isolate<T>(values: Values, work: () => T): T;
  /** Whether a change made now is the program's own setting, rather than that of one request. */
  isProgramWide(): boolean;
}

interface Scope<Values> {
  readonly values: Partial<Values>;
  readonly isIsolated: boolean;
}

const scopeKey = Symbol("scope");

type Resource<Values> = { [scopeKey]?: Scope<Values> | undefined };

/**
 * Each asynchronous resource inherits the scope of the one that made it. AsyncLocalStorage works in the same way, but its
 * `enterWith` cannot be undone, and so would leak into the next request on the same connection.
 */
export function startFlow<Values extends object>(): Flow<Values> {
  // Bun and Deno have the module, but never call its hooks.
  const hooks = isNode && !host?.versions.bun && !host?.versions.deno ? nodeModule("node:async_hooks") : undefined;
  const onlyResource: Resource<Values> = {};
  const running = (hooks?.executionAsyncResource ?? (() => onlyResource)) as () => Resource<Values>;
  const inherit = (_id: number, _type: string, _trigger: number, resource: Resource<Values>): void => {
    resource[scopeKey] = running()[scopeKey];
  };
  hooks?.createHook({ init: inherit }).enable();

  /** The scopes to put back, since a resource such as a connection or an interval runs many callbacks. */
  const replaced = new Map<Resource<Values>, Scope<Values> | undefined>();
  const restore = (): void => {
    for (const [resource, scope] of replaced) resource[scopeKey] = scope;
    replaced.clear();
  };
  let hasConnected = false;

  return {
    current: () => running()[scopeKey]?.values,
    change(values) {
      const resource = running();
      const scope = resource[scopeKey];
      if (scope?.isIsolated) Object.assign(scope.values, values);
      else if (hooks) {
        if (replaced.size === 0) void Promise.resolve().then(restore);
        if (!replaced.has(resource)) replaced.set(resource, scope);
        resource[scopeKey] = { values: { ...scope?.values, ...values }, isIsolated: false };
      }
    },
    isolate(values, work) {
      const resource = running();
      const outer = resource[scopeKey];
      resource[scopeKey] = { values, isIsolated: true };
      try {
        return work();
      } finally {
        resource[scopeKey] = outer;
      }
    },
    isProgramWide() {
      if (running()[scopeKey]?.isIsolated) return false;
      hasConnected ||= hooks !== undefined && process.getActiveResourcesInfo().includes("TCPSocketWrap");
      return !hasConnected;
    },
  };
}
