// The library's own classes, by the names under which they cross to another thread.
import * as Generic from "../../Collections/Generic/index.js";
import * as Collections from "../../Collections/index.js";
import * as ObjectModel from "../../Collections/ObjectModel/index.js";
import * as Specialized from "../../Collections/Specialized/index.js";
import * as Globalization from "../../Globalization/index.js";
import * as System from "../../index.js";
import * as IO from "../../IO/index.js";
import type { PrimitiveType } from "../../runtime/primitive.js";
import { fullName, primitive } from "../../runtime/symbols.js";
import * as Text from "../../Text/index.js";
import { AbandonedMutexException } from "../AbandonedMutexException.js";
import { BarrierPostPhaseException } from "../BarrierPostPhaseException.js";
import { EventResetMode } from "../EventResetMode.js";
import { LockRecursionException } from "../LockRecursionException.js";
import { LockRecursionPolicy } from "../LockRecursionPolicy.js";
import { ParameterizedThreadStart } from "../ParameterizedThreadStart.js";
import { SemaphoreFullException } from "../SemaphoreFullException.js";
import { threadingTypes, type LibraryClass } from "../sharing/identity.js";
import { SharedCell } from "../sharing/shared-cell.js";
import { SynchronizationLockException } from "../SynchronizationLockException.js";
import { TaskCanceledException } from "../Tasks/TaskCanceledException.js";
import { TaskStatus } from "../Tasks/TaskStatus.js";
import { ThreadAbortException } from "../ThreadAbortException.js";
import { ThreadInterruptedException } from "../ThreadInterruptedException.js";
import { ThreadPriority } from "../ThreadPriority.js";
import { ThreadStart } from "../ThreadStart.js";
import { ThreadStateException } from "../ThreadStateException.js";
import { TimerCallback } from "../TimerCallback.js";
import { WaitCallback } from "../WaitCallback.js";
import { WaitHandleCannotBeOpenedException } from "../WaitHandleCannotBeOpenedException.js";
import { runIterations } from "../workers/parallel-loop.js";
import { runTick, signalWhenQuiet } from "../workers/timer-ticks.js";

/** The name of a class or a primitive type of the library's. Undefined for anything else, a subclass included. */
export function libraryName(value: object): string | undefined {
  if (Object.hasOwn(value, fullName)) return (value as LibraryClass)[fullName];
  return Object.hasOwn(value, primitive) ? `System.${(value as PrimitiveType)[primitive].name}` : undefined;
}

/** The library's own functions that the pool runs, and JavaScript's own classes of errors. */
const builtIns = (): [string, object][] => [
  ...Object.entries({ runIterations, runTick, signalWhenQuiet }),
  ...Object.entries({ Error, EvalError, RangeError, ReferenceError, SyntaxError, TypeError, URIError }),
];

let byName: Map<string, object> | undefined;

function table(): Map<string, object> {
  if (byName) return byName;
  const namespaces = [System, Collections, Generic, ObjectModel, Specialized, Globalization, IO, Text];
  const types: object[] = [
    ...namespaces.flatMap((namespace) => Object.values(namespace) as object[]),
    ...[AbandonedMutexException, BarrierPostPhaseException, LockRecursionException, SemaphoreFullException],
    ...[SynchronizationLockException, TaskCanceledException, ThreadAbortException, ThreadInterruptedException],
    ...[ThreadStateException, WaitHandleCannotBeOpenedException],
    ...[EventResetMode, LockRecursionPolicy, TaskStatus, ThreadPriority],
    ...[ParameterizedThreadStart, ThreadStart, TimerCallback, WaitCallback, SharedCell],
  ];
  byName = new Map(builtIns());
  for (const type of types) {
    const name = libraryName(type);
    if (name !== undefined) byName.set(name, type);
  }
  return byName;
}

export const libraryType = (name: string): object | undefined => threadingTypes.get(name) ?? table().get(name);

/** The name under which {@link libraryType} gives this very value, if it does. */
export function nameInLibrary(value: object): string | undefined {
  const name = libraryName(value) ?? builtIns().find(([, known]) => known === value)?.[0];
  return name !== undefined && libraryType(name) === value ? name : undefined;
}
