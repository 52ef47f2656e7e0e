import type { Ref } from "../../language/ref.js";
import { checkEnum } from "../Enum.js";
import { checkRef, wrongType } from "../internal/runtime/guards.js";
import { fullName } from "../internal/runtime/symbols.js";
import { EventResetMode } from "./EventResetMode.js";
import type { Block } from "./internal/memory/block.js";
import { blockFor, crossesThreads, sharedParts } from "./internal/sharing/identity.js";
import { AutoEvent, EVENT_SIZE, fillEvent, ManualEvent, type EventState } from "./internal/signals/event.js";
import { namesUnsupported } from "./internal/signals/names.js";
import { checkOpen } from "./internal/signals/shared-resource.js";
import { claim, signal, WaitHandle } from "./WaitHandle.js";
import type { Claim } from "./internal/waiting/claim.js";

/** A flag that threads wait for until another sets it. */
export class EventWaitHandle extends WaitHandle {
  static override [fullName] = "System.Threading.EventWaitHandle";

  static {
    crossesThreads(this);
  }

  readonly #block: Block;
  readonly #mode: EventResetMode;
  readonly #state: EventState;

  /** @throws {@link PlatformNotSupportedException} when it is given a name, as .NET does on Linux. */
  constructor(initialState: boolean, mode: EventResetMode, name?: string | null, createdNew?: Ref<boolean>) {
    super();
    if (typeof initialState !== "boolean") throw wrongType(initialState, "initialState", "a boolean");
    checkEnum(mode, EventResetMode, "mode");
    if (name != null) throw namesUnsupported("event", name);
    this.#mode = mode;
    this.#block = blockFor(this, EVENT_SIZE, (block) => {
      fillEvent(block, initialState);
    });
    this.#state = mode === EventResetMode.AutoReset ? new AutoEvent(this.#block) : new ManualEvent(this.#block);
    if (createdNew === undefined) return;
    checkRef(createdNew, "createdNew");
    createdNew.value = true;
  }

  /** Throws {@link PlatformNotSupportedException}, as .NET does on Linux. */
  static OpenExisting(name: string): EventWaitHandle {
    throw namesUnsupported("event", name);
  }

  /** Throws {@link PlatformNotSupportedException}, as .NET does on Linux. */
  static TryOpenExisting(name: string, _result: Ref<EventWaitHandle | null>): boolean {
    throw namesUnsupported("event", name);
  }

  /** @internal */
  get [sharedParts](): [Block, boolean, EventResetMode] {
    return [this.#block, false, this.#mode];
  }

  /** Lets one waiting thread through if the event resets itself, and otherwise all. Returns true. */
  Set(): boolean {
    checkOpen(this, this.#block);
    this.#state.set();
    return true;
  }

  /** Makes threads wait again. Returns true. */
  Reset(): boolean {
    checkOpen(this, this.#block);
    this.#state.reset();
    return true;
  }

  /** @internal */
  [claim](): Claim {
    return this.#state.claim();
  }

  /** @internal */
  override [signal](): void {
    this.Set();
  }
}
