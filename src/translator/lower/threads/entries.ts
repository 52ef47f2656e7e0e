// Finds the functions that other threads begin in.
import { fullNameOf, isOwn, type FunctionSymbol } from "../../typed/symbols.js";
import type { ExpressionOf } from "../../typed/tree.js";
import type { Type } from "../../typed/types.js";
import type { Inventory } from "../analysis/inventory.js";
import { classNameOf, isAsyncInvoke, libraryNameOf } from "./library.js";

/** Delegates whose method decides the kind of thread: a generator runs on one heap, and any other on a worker. */
const EITHER_KIND = ["ThreadStart", "ParameterizedThreadStart", "WaitCallback", "TimerCallback"].map(
  (name) => `System.Threading.${name}`,
);

/** Delegates that always run on one heap, and whose method may be a generator. */
const ONE_HEAP = ["System.ComponentModel.DoWorkEventHandler", "System.Threading.WaitOrTimerCallback"];

/** Delegates that the library calls on one heap, with `yield*` where it can. */
const SHARED = ["System.Timers.ElapsedEventHandler"];

const TASK_RUN = "System.Threading.Tasks.Task.Run";

/** Whether a delegate of this type may hold a generator as it is. */
export const isEntryType = (type: Type): boolean => [...EITHER_KIND, ...ONE_HEAP].includes(classNameOf(type) ?? "");

export interface Entry {
  readonly node: ExpressionOf<"delegate">;
  /** The method, and its overrides. */
  readonly functions: readonly FunctionSymbol[];
  /** `either` and `oneHeap` are as above. A `shared` delegate, such as one that is begun, runs on one heap, and may be called as usual too. */
  readonly kind: "either" | "oneHeap" | "shared";
}

export function findEntries(inventory: Inventory): Entry[] {
  const begun = new Set(SHARED);
  const tasks = new Set<unknown>();
  const delegates: ExpressionOf<"delegate">[] = [];
  inventory.walk((node) => {
    if (node.kind === "delegate") delegates.push(node);
    if (node.kind !== "call") return;
    if (libraryNameOf(node) === TASK_RUN) tasks.add(node.arguments[0]);
    const { owner } = node.function;
    if (owner && isAsyncInvoke(node.function, "BeginInvoke")) begun.add(fullNameOf(owner)).add("System.AsyncCallback");
  });
  return delegates.flatMap((node): Entry[] => {
    const type = classNameOf(node.type) ?? "";
    const kind =
      EITHER_KIND.includes(type) || tasks.has(node)
        ? "either"
        : ONE_HEAP.includes(type)
          ? "oneHeap"
          : begun.has(type) && "shared";
    return kind
      ? [{ node, kind, functions: [node.function, ...inventory.overridersOf(node.function)].filter(isOwn) }]
      : [];
  });
}
