import { Exception } from "../Exception.js";
import { fullName, meaning } from "../internal/runtime/symbols.js";

/** The action that a Barrier runs after a phase has failed. */
export class BarrierPostPhaseException extends Exception {
  static override [fullName] = "System.Threading.BarrierPostPhaseException";
  static override [meaning] = "The action after a barrier's phase failed.";
}
