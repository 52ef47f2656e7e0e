// Each thread has its own copy of an ordinary object that a module makes, so a lock on one would exclude nobody. Only the
// inspector can tell such an object from one that the thread made for itself.
import type { Runtime, Session } from "node:inspector";
import { InvalidOperationException } from "../../../InvalidOperationException.js";
import { nodeModule } from "../../../internal/runtime/platform.js";
import { currentContext } from "../memory/context.js";
import { MAIN_TOKEN } from "../memory/layout.js";
import { threadables } from "./registry.js";

let names: WeakMap<object, string> | undefined;
let threadablesSeen = 0;

/** Throws if this is not the main thread, and `object` is one that its modules made as they loaded. */
export function refuseModuleVariable(object: object, action: string, remedy: string): void {
  if (currentContext().token === MAIN_TOKEN) return;
  if (!names || threadablesSeen !== threadables.size) [names, threadablesSeen] = [variableNames(), threadables.size];
  const name = names.get(object);
  if (name === undefined) return;
  throw new InvalidOperationException(
    `Cannot ${action} ${name}: it belongs to a module, so each thread has its own. ${remedy}`,
  );
}

/** The objects that threadable code can reach through a module's variable, or a field of one. */
function variableNames(): WeakMap<object, string> {
  const variables = process.features.inspector ? visibleVariables() : new Map<object, string>();
  const found = new WeakMap<object, string>();
  for (const [holder, name] of variables) {
    if (ArrayBuffer.isView(holder)) continue;
    for (const key of Object.keys(holder)) {
      const value: unknown = Object.getOwnPropertyDescriptor(holder, key)?.value;
      if (typeof value === "object" && value !== null) found.set(value, `${name}.${key}`);
    }
  }
  for (const [value, name] of variables) found.set(value, name);
  return found;
}

/** A session on its own thread answers at once. */
function call<Answer>(session: Session, method: string, parameters: object): Answer {
  let answer: unknown;
  session.post(method, parameters, (_, result) => (answer = result));
  return answer as Answer;
}

/** The inspector can only begin from a global. This one is gone before any other code runs. */
function remoteIdOf(session: Session, value: object): string | undefined {
  const key = "tscorlib.inspected";
  Reflect.set(globalThis, key, value);
  const { result } = call<Runtime.EvaluateReturnType>(session, "Runtime.evaluate", { expression: `this["${key}"]` });
  Reflect.deleteProperty(globalThis, key);
  return result.objectId;
}

function visibleVariables(): Map<object, string> {
  const session = new (nodeModule("node:inspector").Session)();
  const membersOf = (objectId: string | undefined): Runtime.InternalPropertyDescriptor[] => {
    if (objectId === undefined) return [];
    const members = call<Runtime.GetPropertiesReturnType>(session, "Runtime.getProperties", {
      objectId,
      ownProperties: true,
    });
    return [...members.result, ...(members.internalProperties ?? [])];
  };
  const variables = new Map<object, string>();
  session.connect();
  try {
    const objectId = remoteIdOf(session, variables);
    const oneOfEachFile = new Map(Array.from(threadables.values(), ({ file, value }) => [file, value]));
    const scopes = [...oneOfEachFile.values()]
      .flatMap((value) => membersOf(remoteIdOf(session, value)).filter(({ name }) => name === "[[Scopes]]"))
      .flatMap((list) => membersOf(list.value?.objectId))
      .filter(({ value }) => value?.description !== "Global");
    for (const { name, value } of scopes.flatMap((scope) => membersOf(scope.value?.objectId))) {
      if (value?.objectId === undefined || value.type === "symbol") continue;
      call(session, "Runtime.callFunctionOn", {
        objectId,
        functionDeclaration: "function (value, name) { this.set(value, name); }",
        arguments: [{ objectId: value.objectId }, { value: name }],
      });
    }
  } finally {
    session.disconnect();
  }
  return variables;
}
