import { ArgumentException } from "../../ArgumentException.js";
import { Component } from "../../ComponentModel/Component.js";
import { EventArgs } from "../../EventArgs.js";
import { EventHandler } from "../../EventHandler.js";
import type { IAsyncResult } from "../../IAsyncResult.js";
import { Boxed } from "../../internal/runtime/boxed.js";
import { checkFunction, checkNotNull } from "../../internal/runtime/guards.js";
import { fullName } from "../../internal/runtime/symbols.js";
import type { Yielding } from "../../internal/runtime/yielding.js";
import { InvalidOperationException } from "../../InvalidOperationException.js";
import { ObjectDisposedException } from "../../ObjectDisposedException.js";
import { AsyncResult } from "../../Threading/internal/fibers/async-result.js";
import { giveTurn, runToEnd } from "../../Threading/internal/waiting/blocking.js";
import { shouldYield } from "../../Threading/internal/waiting/time-slice.js";
import { waitUntil, when } from "../../Threading/internal/waiting/wait.js";
import { post } from "./internal/desktop/message-loop.js";
import { asUiThread, isOtherThread } from "./internal/desktop/threads.js";

type Method = (...args: never[]) => unknown;

/** The calls that wait for the thread of the windows, in order. */
const pending = new Set<AsyncResult>();

/** Makes the pending calls, up to and including this one. */
function runThrough(last: AsyncResult): void {
  asUiThread(() => {
    for (const call of pending) {
      if (!pending.has(last)) return;
      pending.delete(call);
      runToEnd(call.run());
    }
  });
}

/** The members by which other threads call into a {@link Control}'s thread. .NET declares these on Control itself. */
export abstract class ControlInvoker extends Component {
  static override [fullName] = "System.Windows.Forms.ControlInvoker";

  /** Whether a call from the wrong thread is to throw. It changes nothing: on one heap, any thread may use a control. */
  static CheckForIllegalCrossThreadCalls = false;

  /** Whether it has been in an open window. */
  abstract get IsHandleCreated(): boolean;

  /** Whether it has been disposed. */
  abstract get IsDisposed(): boolean;

  /** Whether it has been shown, and the caller is not on the thread of the windows. */
  get InvokeRequired(): boolean {
    return this.IsHandleCreated && isOtherThread();
  }

  /**
   * Calls a method on the thread of the windows, and returns or throws what it does. An EventHandler that is given no
   * arguments gets this control and `EventArgs.Empty`.
   * @throws {@link InvalidOperationException} when the control has not been shown, or has been disposed.
   */
  Invoke(method: Method, args?: readonly unknown[] | null): unknown;
  /** Takes the arguments one by one. */
  Invoke(method: Method, ...args: unknown[]): unknown;
  Invoke(method: Method, ...args: unknown[]): unknown {
    return this.EndInvoke(this.#enqueue(method, args));
  }

  /** `Invoke` for a thread on one heap: call it with `yield*`. */
  invokeYielding(method: Method, args?: readonly unknown[] | null): Yielding<unknown>;
  /** Takes the arguments one by one. */
  invokeYielding(method: Method, ...args: unknown[]): Yielding<unknown>;
  *invokeYielding(method: Method, ...args: unknown[]): Yielding<unknown> {
    const call = this.#enqueue(method, args);
    post(() => {
      runThrough(call);
    });
    return yield* this.endInvokeYielding(call);
  }

  /**
   * Has the message loop call a method, and returns at once. What the method throws is shown as a handler's exception is.
   * @throws {@link InvalidOperationException} when the control has not been shown, or has been disposed.
   */
  BeginInvoke(method: Method, args?: readonly unknown[] | null): IAsyncResult;
  /** Takes the arguments one by one. */
  BeginInvoke(method: Method, ...args: unknown[]): IAsyncResult;
  BeginInvoke(method: Method, ...args: unknown[]): IAsyncResult {
    const call = this.#enqueue(method, args);
    post(() => {
      if (this.IsDisposed) pending.delete(call);
      runThrough(call);
      if (call.outcome) call.result();
    });
    return call;
  }

  /**
   * Returns or throws what the method of a `BeginInvoke` did. If it has not been called yet, this calls it.
   * @throws {@link ArgumentException} when `asyncResult` did not come from `BeginInvoke`.
   */
  EndInvoke(asyncResult: IAsyncResult): unknown {
    // The message loop may be below this call on the stack, and so cannot be waited for.
    runThrough(callOf(asyncResult));
    if (isOtherThread() && shouldYield()) giveTurn();
    return runToEnd(this.endInvokeYielding(asyncResult));
  }

  /**
   * `EndInvoke` for a thread on one heap: call it with `yield*`.
   * @throws {@link ObjectDisposedException} when the control is disposed before the method is called.
   */
  *endInvokeYielding(asyncResult: IAsyncResult): Yielding<unknown> {
    const call = callOf(asyncResult);
    if (!isOtherThread()) runThrough(call);
    const isDropped = (): boolean => this.IsDisposed && !call.hasBegun;
    const isOver = when(() => call.outcome !== undefined || isDropped());
    if (!call.outcome) yield* waitUntil(isOver, Infinity, () => "the message loop to make a call");
    pending.delete(call);
    ObjectDisposedException.ThrowIf(!call.outcome, this);
    return call.result();
  }

  #enqueue(method: Method, given: readonly unknown[]): AsyncResult {
    checkFunction(method, "method");
    ObjectDisposedException.ThrowIf(this.IsDisposed, this);
    if (!this.IsHandleCreated)
      throw new InvalidOperationException("Cannot invoke on a control that has not been shown.");
    const [only] = given;
    const args = given.length === 1 && (only == null || Array.isArray(only)) ? ((only ?? []) as unknown[]) : given;
    const values = args.map((arg) => (arg instanceof Boxed ? (arg.value as unknown) : arg));
    const isBareHandler = method instanceof EventHandler && values.length === 0;
    const call = new AsyncResult(method, isBareHandler ? [this, EventArgs.Empty] : values);
    pending.add(call);
    return call;
  }
}

function callOf(asyncResult: IAsyncResult): AsyncResult {
  checkNotNull(asyncResult, "asyncResult");
  if (asyncResult instanceof AsyncResult) return asyncResult;
  throw new ArgumentException("The result did not come from BeginInvoke.", "asyncResult");
}
