import { Exception } from "../Exception.js";
import { fullName } from "../internal/runtime/symbols.js";

/** The action that a Barrier runs after a phase has failed. */
export class BarrierPostPhaseException extends Exception {
  static override [fullName] = "System.Threading.BarrierPostPhaseException";
}
