import { fullName } from "../../../internal/runtime/symbols.js";
import type { Block } from "../memory/block.js";
import { crossesThreads, instanceOver, sharedParts, type SharedObject } from "../sharing/identity.js";
import { claim, WaitHandle } from "../../WaitHandle.js";
import type { Claim } from "../waiting/claim.js";

/** Makes a claim that takes nothing from the object that has this method. */
export const observe = Symbol("observe");

interface Observable extends SharedObject {
  [observe](): Claim;
}

/** The `WaitHandle` property of an object that is no handle itself. */
class HandleView extends WaitHandle {
  static override [fullName] = "System.Threading.WaitHandleView";

  static {
    crossesThreads(this);
  }

  readonly #source: Observable;

  constructor(source: Observable) {
    super();
    this.#source = source;
  }

  get [sharedParts](): [Block, Observable] {
    return [this.#source[sharedParts][0], this.#source];
  }

  [claim](): Claim {
    return this.#source[observe]();
  }
}

export const handleOf = (source: Observable): WaitHandle => instanceOver(HandleView, source[sharedParts][0], [source]);
