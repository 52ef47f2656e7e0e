import { Component } from "../../ComponentModel/Component.js";
import { defineEvents, raise } from "../../ComponentModel/internal/events/events.js";
import type { Handler } from "../../ComponentModel/Handler.js";
import type { IContainer } from "../../ComponentModel/IContainer.js";
import { EventArgs } from "../../EventArgs.js";
import { checkRange, INT32_MAX } from "../../internal/runtime/guards.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { isTimerRunning, startTimer, stopTimer } from "./internal/desktop/timers.js";

export interface Timer {
  /** Adds a handler that is called each time the interval has passed. */
  add_Tick(handler: Handler): void;
  /** Removes a handler of Tick. */
  remove_Tick(handler: Handler): void;
}

/** Raises Tick at intervals, between the other events of the message loop. It does not tick while none runs. */
export class Timer extends Component {
  static override [fullName] = "System.Windows.Forms.Timer";

  static {
    defineEvents(this, "Tick");
  }

  /** Anything that the program wants to keep with the timer. */
  Tag: unknown = null;

  #interval = 100;

  /** A stopped timer, which the container, if one is given, disposes. */
  constructor(container: IContainer | null = null) {
    super();
    container?.Add(this);
  }

  /** The milliseconds between ticks. */
  get Interval(): number {
    return this.#interval;
  }

  set Interval(value: number) {
    checkRange(value, 1, INT32_MAX, "value");
    this.#interval = value;
    if (stopTimer(this)) this.Start();
  }

  /** Whether it is running. */
  get Enabled(): boolean {
    return isTimerRunning(this);
  }

  set Enabled(value: boolean) {
    if (value) this.Start();
    else this.Stop();
  }

  /** Starts it, unless it is running. */
  Start(): void {
    if (this.Enabled) return;
    startTimer(this, this.#interval, () => {
      this.OnTick(EventArgs.Empty);
    });
  }

  /** Stops it. */
  Stop(): void {
    stopTimer(this);
  }

  /** Stops it. An override that declares `disposing` gets true. */
  override Dispose(disposing?: boolean): void;
  override Dispose(): void {
    this.Stop();
    super.Dispose();
  }

  /** Raises Tick. */
  protected OnTick(e: EventArgs): void {
    raise(this, "Tick", e);
  }
}
