// The library's own classes, by the names under which they cross to another thread.
import * as Generic from "../../../Collections/Generic/index.js";
import * as Collections from "../../../Collections/index.js";
import * as ObjectModel from "../../../Collections/ObjectModel/index.js";
import * as Specialized from "../../../Collections/Specialized/index.js";
import * as Globalization from "../../../Globalization/index.js";
import * as System from "../../../index.js";
import * as IO from "../../../IO/index.js";
import type { PrimitiveType } from "../../../internal/runtime/primitive.js";
import { fullName, primitive } from "../../../internal/runtime/symbols.js";
import * as Text from "../../../Text/index.js";
import { AbandonedMutexException } from "../../AbandonedMutexException.js";
import { ApartmentState } from "../../ApartmentState.js";
import { BarrierPostPhaseException } from "../../BarrierPostPhaseException.js";
import { EventResetMode } from "../../EventResetMode.js";
import { LockRecursionException } from "../../LockRecursionException.js";
import { LockRecursionPolicy } from "../../LockRecursionPolicy.js";
import { ParameterizedThreadStart } from "../../ParameterizedThreadStart.js";
import { SemaphoreFullException } from "../../SemaphoreFullException.js";
import { threadingTypes, type LibraryClass } from "../sharing/identity.js";
import { SharedCell } from "../sharing/shared-cell.js";
import { SynchronizationLockException } from "../../SynchronizationLockException.js";
import { TaskCanceledException } from "../../Tasks/TaskCanceledException.js";
import { TaskStatus } from "../../Tasks/TaskStatus.js";
import { ThreadAbortException } from "../../ThreadAbortException.js";
import { ThreadInterruptedException } from "../../ThreadInterruptedException.js";
import { ThreadPriority } from "../../ThreadPriority.js";
import { ThreadStart } from "../../ThreadStart.js";
import { ThreadStateException } from "../../ThreadStateException.js";
import { TimerCallback } from "../../TimerCallback.js";
import { WaitCallback } from "../../WaitCallback.js";
import { WaitHandleCannotBeOpenedException } from "../../WaitHandleCannotBeOpenedException.js";
import { runIterations } from "../workers/parallel-loop.js";
import { runTick, signalWhenIdle } from "../workers/timer-ticks.js";

/** The name of a class or a primitive type of the library's. Undefined for anything else, a subclass included. */
export function libraryName(value: object): string | undefined {
  if (Object.hasOwn(value, fullName)) return (value as LibraryClass)[fullName];
  return Object.hasOwn(value, primitive) ? `System.${(value as PrimitiveType)[primitive].name}` : undefined;
}

/** The library's own functions that the pool runs, and JavaScript's own classes of errors. */
const builtIns = (): [string, object][] => [
  ...Object.entries({ runIterations, runTick, signalWhenIdle }),
  ...Object.entries({ Error, EvalError, RangeError, ReferenceError, SyntaxError, TypeError, URIError }),
];

/** What else the threads' own code passes. A class with shared memory behind it is in `threadingTypes`. */
const ownTypes = (): object[] => [
  ...[AbandonedMutexException, BarrierPostPhaseException, LockRecursionException, SemaphoreFullException],
  ...[SynchronizationLockException, ThreadAbortException, ThreadInterruptedException],
  ...[ThreadStateException, WaitHandleCannotBeOpenedException],
  ...[ApartmentState, EventResetMode, LockRecursionPolicy, ThreadPriority],
  ...[ParameterizedThreadStart, ThreadStart, TimerCallback, WaitCallback, SharedCell],
];

/** By the start of their full names. Each loads its namespace, so a thread looks only where the name leads. */
const TYPES_BY_PREFIX: readonly (readonly [string, () => object])[] = [
  ["System.Threading.Tasks.", () => [TaskCanceledException, TaskStatus]],
  ["System.Collections.Generic.", () => Generic],
  ["System.Collections.ObjectModel.", () => ObjectModel],
  ["System.Collections.Specialized.", () => Specialized],
  ["System.Collections.", () => Collections],
  ["System.Globalization.", () => Globalization],
  ["System.IO.", () => IO],
  ["System.Text.", () => Text],
  ["System.", () => System],
];

const found = new Map<string, object | undefined>();

function search(name: string): object | undefined {
  const among = (types: object[]): object | undefined => types.find((type) => libraryName(type) === name);
  const namespace = (): object => TYPES_BY_PREFIX.find(([prefix]) => name.startsWith(prefix))?.[1]() ?? {};
  return new Map(builtIns()).get(name) ?? among(ownTypes()) ?? among(Object.values(namespace()) as object[]);
}

export function libraryType(name: string): object | undefined {
  if (!threadingTypes.has(name) && !found.has(name)) found.set(name, search(name));
  return threadingTypes.get(name) ?? found.get(name);
}

/** The name under which {@link libraryType} gives this very value, if it does. */
export function nameInLibrary(value: object): string | undefined {
  const name = libraryName(value) ?? builtIns().find(([, known]) => known === value)?.[0];
  return name !== undefined && libraryType(name) === value ? name : undefined;
}
