import type { Ref } from "../../language/ref.js";
import { ArgumentException } from "../ArgumentException.js";
import { checkEnum, Enum } from "../Enum.js";
import { CultureInfo } from "../Globalization/CultureInfo.js";
import type { Yielding } from "../internal/runtime/yielding.js";
import { InvalidOperationException } from "../InvalidOperationException.js";
import { LocalDataStoreSlot } from "../LocalDataStoreSlot.js";
import { Object as SystemObject } from "../Object.js";
import { describe } from "../internal/runtime/describe.js";
import {
  checkNonNegative,
  checkRange,
  checkString,
  INT32_MAX,
  INT32_MIN,
  wrongType,
} from "../internal/runtime/guards.js";
import { fullName, inspect } from "../internal/runtime/symbols.js";
import { PlatformNotSupportedException } from "../PlatformNotSupportedException.js";
import type { TimeSpan } from "../TimeSpan.js";
import { ApartmentState } from "./ApartmentState.js";
import { namedSlots, slotNamed, storageOf } from "./internal/data-slots.js";
import { callYielding, isYielding, type Callable } from "./internal/fibers/callables.js";
import { currentCultures, startFiber } from "./internal/fibers/start.js";
import { Block } from "./internal/memory/block.js";
import { currentContext } from "./internal/memory/context.js";
import {
  postRequest,
  ThreadRequest,
  changeState,
  hasState,
  labelOf,
  LONGEST_NAME,
  nameOf,
  newRecord,
  serialOf,
  setName,
  State,
  ThreadRecord,
} from "./internal/memory/layout.js";
import { crossesThreads, instanceOver, offeredBlock, sharedParts } from "./internal/sharing/identity.js";
import { fence } from "./internal/signals/atomic-access.js";
import { ThreadStorage } from "./internal/thread-storage.js";
import { abortStates, handleRequests, URGENT_REQUESTS } from "./internal/waiting/requests.js";
import { isTimeSlicing, shouldYieldWhenPolled } from "./internal/waiting/time-slice.js";
import { NEVER, waitUntil, when, whenJoined, type Condition } from "./internal/waiting/wait.js";
import { ThreadPriority } from "./ThreadPriority.js";
import { ThreadStart } from "./ThreadStart.js";
import { ThreadState } from "./ThreadState.js";
import { ThreadStateException } from "./ThreadStateException.js";
import type { Cultures } from "./internal/transfer/ambient.js";
import { Call, checkCallable } from "./internal/transfer/call.js";
import { giveTurn, runToEnd } from "./internal/waiting/blocking.js";
import { promiseOf } from "./internal/waiting/promises.js";
import { millisecondsOf } from "./internal/waiting/timeouts.js";
import { Launch } from "./internal/workers/launch.js";
import { send } from "./internal/workers/link.js";
import { checkNotLoading } from "./internal/workers/modules.js";
import { Volatile } from "./Volatile.js";

const currentThread = new ThreadStorage((): Thread => instanceOver(Thread, new Block(currentContext().record, 0), []));

/**
 * A thread, of one of two kinds. A generator runs on its starter's heap, shares every object with it, and takes turns
 * with it on one core. Any other code runs on a Node worker, in parallel. That code is a function that was passed to
 * `threadable`, or a delegate to a method of a threadable class. The number, boolean and string fields of its target,
 * its argument and the statics are shared from `Start` on; the other fields are copied, and copied back at `Join`.
 *
 * @example
 * ```ts
 * import { Console } from "tscorlib/System";
 * import { Thread } from "tscorlib/System/Threading";
 *
 * const names: string[] = [];
 * const thread = new Thread(function* () {
 *   yield* Thread.sleepYielding(10);
 *   names.push("Ada");
 * });
 * thread.Start();
 * thread.Join();
 * Console.WriteLine(names[0]); // Ada
 * ```
 *
 * @example
 * ```ts
 * import { Console } from "tscorlib/System";
 * import { Thread, ThreadStart } from "tscorlib/System/Threading";
 * import { main, threadable } from "tscorlib/language";
 *
 * class Greeter {
 *   text = "";
 *   Run(): void {
 *     this.text = `Hello from ${Thread.CurrentThread.Name}`;
 *   }
 * }
 * threadable(Greeter);
 *
 * main(() => {
 *   const greeter = new Greeter();
 *   const thread = new Thread(new ThreadStart(greeter, greeter.Run));
 *   thread.Name = "Second";
 *   thread.Start();
 *   thread.Join();
 *   Console.WriteLine(greeter.text); // Hello from Second
 * });
 * ```
 */
export class Thread extends SystemObject {
  static override [fullName] = "System.Threading.Thread";

  static {
    crossesThreads(this);
  }

  readonly #record: Int32Array;
  /** These three are known only to the thread that made this one. */
  readonly #body: Callable | undefined;
  readonly #cultures: Partial<Cultures> = {};
  #launch: Launch | undefined;

  /**
   * A thread that has not started.
   * @param maxStackSize Has no effect.
   * @throws {@link ArgumentException} when `start` is neither a generator nor threadable.
   */
  constructor(start: (obj: never) => unknown, maxStackSize = 0) {
    super();
    const existing = offeredBlock();
    if (!existing) {
      if (!isYielding(start)) checkCallable(start, "start");
      checkNonNegative(maxStackSize, "maxStackSize");
      this.#body = start;
    }
    this.#record = existing?.words ?? newRecord(currentContext().arena, 0);
  }

  /** The thread that is running this code. */
  static get CurrentThread(): Thread {
    return currentThread.value;
  }

  /** Blocks this thread for that long. */
  static Sleep(timeout: number | TimeSpan): void {
    if (millisecondsOf(timeout) === 0) Thread.Yield();
    runToEnd(waitUntil(NEVER, millisecondsOf(timeout)));
  }

  /** `Sleep` for a thread on one heap: call it with `yield*`. */
  static *sleepYielding(timeout: number | TimeSpan): Yielding {
    const milliseconds = millisecondsOf(timeout);
    if (milliseconds === 0) yield;
    yield* waitUntil(NEVER, milliseconds);
  }

  /** Lets other threads run, if any are ready. Returns true. */
  static Yield(): boolean {
    handleRequests(URGENT_REQUESTS);
    giveTurn();
    const { record } = currentContext();
    // The shortest sleep is the only way to offer the core to another worker.
    if (!isTimeSlicing()) Atomics.wait(record, ThreadRecord.id, Atomics.load(record, ThreadRecord.id), 0.001);
    return true;
  }

  /** `Yield` for a thread on one heap: call it with `yield*`. A bare `yield` does the same. */
  static *yieldYielding(): Yielding<boolean> {
    yield;
    return true;
  }

  /** Keeps the core busy for a short while, which grows with `iterations`. */
  static SpinWait(iterations: number): void {
    checkRange(iterations, INT32_MIN, INT32_MAX, "iterations");
    for (let i = 0; i < iterations; i++) fence();
  }

  /** Keeps every read and write of shared memory on its side of this call. */
  static MemoryBarrier(): void {
    fence();
  }

  /** Reads a variable, before any read or write that follows. */
  static VolatileRead<T>(address: Ref<T>): T {
    return Volatile.Read(address);
  }

  /** Writes a variable, after every read and write that came before. */
  static VolatileWrite<T>(address: Ref<T>, value: T): void {
    Volatile.Write(address, value);
  }

  /** Tells a host that an abort here would be dangerous. It changes nothing, as in .NET outside SQL Server. */
  static BeginCriticalRegion(): void {
    // There is no host to tell.
  }

  /** Ends what `BeginCriticalRegion` began. It changes nothing. */
  static EndCriticalRegion(): void {
    // There is no host to tell.
  }

  /** A new key, under which each thread on this heap can keep a value of its own. */
  static AllocateDataSlot(): LocalDataStoreSlot {
    return new LocalDataStoreSlot();
  }

  /**
   * A new key, which `GetNamedDataSlot` finds by its name.
   * @throws {@link ArgumentException} when the name is taken.
   */
  static AllocateNamedDataSlot(name: string): LocalDataStoreSlot {
    if (namedSlots.has(name)) throw new ArgumentException(`A data slot is already named ${describe(name)}.`);
    return slotNamed(name);
  }

  /** The key of that name, which is made if there is none. */
  static GetNamedDataSlot(name: string): LocalDataStoreSlot {
    return slotNamed(name);
  }

  /** Makes the name free for another key. */
  static FreeNamedDataSlot(name: string): void {
    checkString(name, "name");
    namedSlots.delete(name);
  }

  /** What this thread has stored under the key, or null. */
  static GetData(slot: LocalDataStoreSlot): unknown {
    return storageOf(slot).value;
  }

  /** Stores a value under the key, for this thread alone. */
  static SetData(slot: LocalDataStoreSlot, data: unknown): void {
    storageOf(slot).value = data;
  }

  /** Lets this thread go on after it has caught {@link ThreadAbortException}. */
  static ResetAbort(): void {
    const { arena, record } = currentContext();
    if ((changeState(arena, record, 0, State.aborting) & State.aborting) === 0)
      throw new ThreadStateException(`Cannot reset the abort of ${labelOf(record)}: none was asked for.`);
  }

  /** @internal */
  get [sharedParts](): [Block] {
    return [new Block(this.#record, 0)];
  }

  /** A number that no other thread of the process has. The main thread's is 1. */
  get ManagedThreadId(): number {
    return Atomics.load(this.#record, ThreadRecord.id);
  }

  /** A name of up to 500 characters, or null. */
  get Name(): string | null {
    return nameOf(this.#record);
  }

  set Name(value: string | null | undefined) {
    if (value != null) checkString(value, "value");
    if (value && value.length > LONGEST_NAME)
      throw new ArgumentException(`The name ${describe(value)} is longer than ${LONGEST_NAME} characters.`, "value");
    setName(this.#record, value ?? null);
  }

  /** Whether the process may end while this thread runs. */
  get IsBackground(): boolean {
    this.#checkNotEnded("IsBackground");
    return hasState(this.#record, State.background);
  }

  set IsBackground(value: boolean) {
    this.#checkNotEnded("IsBackground");
    changeState(currentContext().arena, this.#record, value ? State.background : 0, value ? 0 : State.background);
  }

  /** Whether it belongs to the thread pool. */
  get IsThreadPoolThread(): boolean {
    this.#checkNotEnded("IsThreadPoolThread");
    return hasState(this.#record, State.pooled);
  }

  /** Whether it has started and not ended. Once this is false, its changes have been copied back. */
  get IsAlive(): boolean {
    return !this.#hasEnded && hasState(this.#record, State.started);
  }

  /** What it is doing. */
  get ThreadState(): ThreadState {
    const has = (bits: number): boolean => hasState(this.#record, bits);
    if (this.#hasEnded) return has(State.aborting) ? ThreadState.Aborted : ThreadState.Stopped;
    return (
      (has(State.started) ? ThreadState.Running : ThreadState.Unstarted) |
      (has(State.background) ? ThreadState.Background : 0) |
      (has(State.aborting) ? ThreadState.AbortRequested : 0) |
      (has(State.suspended) ? ThreadState.Suspended : 0) |
      (Atomics.load(this.#record, ThreadRecord.isBlocked) === 1 ? ThreadState.WaitSleepJoin : 0)
    );
  }

  /** How urgent it is. It is recorded, and changes nothing, as in .NET on Linux. */
  get Priority(): ThreadPriority {
    this.#checkNotEnded("Priority");
    return Enum.ToObject(ThreadPriority, Atomics.load(this.#record, ThreadRecord.priority));
  }

  set Priority(value: ThreadPriority) {
    checkEnum(value, ThreadPriority, "value");
    this.#checkNotEnded("Priority");
    Atomics.store(this.#record, ThreadRecord.priority, value.value);
  }

  /** The thread's COM apartment. It is recorded, and changes nothing. Only the first setting counts. */
  get ApartmentState(): ApartmentState {
    return this.GetApartmentState();
  }

  set ApartmentState(value: ApartmentState) {
    this.TrySetApartmentState(value);
  }

  /** The apartment that was set. Without one, it is `Unknown` before `Start`, and `MTA` after. */
  GetApartmentState(): ApartmentState {
    this.#checkNotEnded("ApartmentState");
    const state = Enum.ToObject(ApartmentState, Atomics.load(this.#record, ThreadRecord.apartment));
    return state === ApartmentState.Unknown && hasState(this.#record, State.started) ? ApartmentState.MTA : state;
  }

  /**
   * Sets the apartment, which is recorded and changes nothing.
   * @throws {@link InvalidOperationException} when another has been set.
   * @throws {@link ThreadStateException} when the thread has started, and is not the current one.
   */
  SetApartmentState(state: ApartmentState): void {
    if (this.TrySetApartmentState(state)) return;
    const held = this.GetApartmentState().ToString();
    throw new InvalidOperationException(`The apartment of ${labelOf(this.#record)} is already ${held}.`);
  }

  /**
   * Sets the apartment, and returns false if another has been set.
   * @throws {@link ThreadStateException} when the thread has started, and is not the current one.
   */
  TrySetApartmentState(state: ApartmentState): boolean {
    checkEnum(state, ApartmentState, "state");
    if (hasState(this.#record, State.started) && !this.#isCurrent)
      throw new ThreadStateException(`Cannot set the apartment of ${labelOf(this.#record)}: it has been started.`);
    const unknown = ApartmentState.Unknown.value;
    const before = Atomics.compareExchange(this.#record, ThreadRecord.apartment, unknown, state.value);
    return before === unknown || before === state.value;
  }

  /** The thread's culture. Another thread can only set it, and only before `Start`. */
  get CurrentCulture(): CultureInfo {
    this.#checkIsCurrent("CurrentCulture");
    return CultureInfo.CurrentCulture;
  }

  set CurrentCulture(value: CultureInfo) {
    if (!this.#presetCulture("culture", value)) CultureInfo.CurrentCulture = value;
  }

  /** The language of the thread's user interface. Another thread can only set it, and only before `Start`. */
  get CurrentUICulture(): CultureInfo {
    this.#checkIsCurrent("CurrentUICulture");
    return CultureInfo.CurrentUICulture;
  }

  set CurrentUICulture(value: CultureInfo) {
    if (!this.#presetCulture("uiCulture", value)) CultureInfo.CurrentUICulture = value;
  }

  /**
   * Starts the thread. A generator first runs when the caller yields, blocks or idles. For a worker, this returns when
   * its code is about to run, which takes tens of milliseconds.
   * @throws {@link NotSupportedException} when something in the target or the statics cannot cross.
   */
  Start(): void;
  /** Starts the thread, and passes it an argument. */
  Start(parameter: unknown): void;
  Start(...args: [unknown?]): void {
    const isFiber = isYielding(this.#body);
    if (!isFiber) checkNotLoading("Thread.Start");
    const label = labelOf(this.#record);
    if (hasState(this.#record, State.started)) throw new ThreadStateException(`Cannot start ${label} a second time.`);
    if (!this.#body) throw new InvalidOperationException(`Only the thread that made ${label} can start it.`);
    if (args.length > 0 && this.#body instanceof ThreadStart)
      throw new InvalidOperationException("A ThreadStart takes no argument. Use a ParameterizedThreadStart.");
    const values = this.#body instanceof ThreadStart ? [] : [args[0] ?? null];
    if (hasState(this.#record, State.aborting))
      changeState(currentContext().arena, this.#record, State.started | State.ended);
    else if (isFiber)
      startFiber(this.#record, this.#run(this.#body, values), { ...currentCultures(), ...this.#cultures });
    else {
      const call = Call.pack(this.#body, values);
      changeState(currentContext().arena, this.#record, State.started);
      this.#launch = new Launch(this.#record, call, this.#cultures);
    }
  }

  *#run(body: Callable, args: readonly unknown[]): Yielding {
    currentThread.value = this;
    yield* callYielding(body, args);
  }

  /**
   * Blocks until the thread has ended, and returns true; or false when the time runs out. In the thread that started
   * it, this copies back what it changed.
   * @throws {@link InvalidOperationException} when it and another thread changed the same copied field.
   */
  Join(timeout: number | TimeSpan = -1): boolean {
    return runToEnd(this.joinYielding(timeout));
  }

  /** `Join` for a thread on one heap: call it with `yield*`. */
  *joinYielding(timeout: number | TimeSpan = -1): Yielding<boolean> {
    const milliseconds = millisecondsOf(timeout);
    return this.#conclude(yield* waitUntil(this.#end(), milliseconds, () => `${labelOf(this.#record)} to end`));
  }

  /** `Join` as a promise, which leaves the event loop running. */
  async joinAsync(timeout: number | TimeSpan = -1): Promise<boolean> {
    const milliseconds = millisecondsOf(timeout);
    return this.#conclude(await promiseOf(this.#end(), milliseconds));
  }

  /** Makes the blocking call that the thread is in, or else its next, throw {@link ThreadInterruptedException}. */
  Interrupt(): void {
    postRequest(currentContext().arena, this.#record, ThreadRequest.interrupt);
  }

  /**
   * Raises {@link ThreadAbortException} in the thread at its next blocking call or `yield`, so that its `finally` blocks
   * run. A thread that has not ended three seconds later is terminated, as is a worker that does not block in a second.
   * @param stateInfo Becomes the exception's `ExceptionState`, if the thread is on this heap.
   */
  Abort(stateInfo: unknown = null): void {
    if (hasState(this.#record, State.ended | State.aborting)) return;
    const { arena } = currentContext();
    abortStates.set(this.#record, stateInfo);
    changeState(arena, this.#record, State.aborting, State.suspended);
    postRequest(arena, this.#record, ThreadRequest.abort);
    if (hasState(this.#record, State.started) && !hasState(this.#record, State.main | State.fiber))
      send({ kind: "abort", record: this.#record });
    if (this.#isCurrent) handleRequests(ThreadRequest.abort);
  }

  /**
   * Stops a thread on one heap from running until `Resume`, or blocks the current thread until then.
   * @throws {@link ThreadStateException} when the thread is not alive.
   * @throws {@link PlatformNotSupportedException} for another thread that is a worker or the main thread.
   */
  Suspend(): void {
    runToEnd(this.suspendYielding());
  }

  /** `Suspend` for a thread on one heap: call it with `yield*`. */
  *suspendYielding(): Yielding {
    const [record, label] = [this.#record, labelOf(this.#record)];
    if (!this.IsAlive) throw new ThreadStateException(`Cannot suspend ${label}: it is not running.`);
    if (!this.#isCurrent && !hasState(record, State.fiber))
      throw new PlatformNotSupportedException(`Cannot suspend ${label}: only a generator can be suspended.`);
    changeState(currentContext().arena, record, State.suspended);
    const isResumed = when(() => !hasState(record, State.suspended));
    if (this.#isCurrent) yield* waitUntil(isResumed, Infinity, () => "Resume");
  }

  /**
   * Lets a suspended thread run again.
   * @throws {@link ThreadStateException} when it is not suspended.
   */
  Resume(): void {
    if ((changeState(currentContext().arena, this.#record, 0, State.suspended) & State.suspended) === 0)
      throw new ThreadStateException(`Cannot resume ${labelOf(this.#record)}: it is not suspended.`);
  }

  [inspect](): string {
    const state = Enum.Format(ThreadState, this.ThreadState, "F");
    return `Thread { ManagedThreadId: ${this.ManagedThreadId}, Name: ${describe(this.Name)}, ThreadState: ${state} }`;
  }

  get #isCurrent(): boolean {
    return serialOf(this.#record) === serialOf(currentContext().record);
  }

  /** It also copies the thread's changes back, since the caller is likely to read them next. */
  get #hasEnded(): boolean {
    if (shouldYieldWhenPolled()) giveTurn();
    if (!hasState(this.#record, State.ended)) return false;
    this.#launch?.collect();
    return true;
  }

  #end(): Condition {
    if (!hasState(this.#record, State.started))
      throw new ThreadStateException(`Cannot join ${labelOf(this.#record)}: it has not been started.`);
    return whenJoined(() => hasState(this.#record, State.ended));
  }

  #conclude(hasEnded: boolean): boolean {
    if (hasEnded) this.#launch?.conclude();
    return hasEnded;
  }

  #checkNotEnded(property: string): void {
    if (hasState(this.#record, State.ended) && !this.#isCurrent)
      throw new ThreadStateException(`${property} cannot be used once ${labelOf(this.#record)} has ended.`);
  }

  #checkIsCurrent(property: string): void {
    if (!this.#isCurrent)
      throw new InvalidOperationException(`Only ${labelOf(this.#record)} itself can use its ${property} now.`);
  }

  /** Keeps the culture for `Start`, unless this is the current thread. */
  #presetCulture(role: keyof Cultures, value: CultureInfo): boolean {
    if (!(value instanceof CultureInfo)) throw wrongType(value, "value", "a CultureInfo");
    if (!this.#body || hasState(this.#record, State.started)) {
      this.#checkIsCurrent("culture");
      return false;
    }
    this.#cultures[role] = value;
    return true;
  }
}
