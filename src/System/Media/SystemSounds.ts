import { fullName } from "../internal/runtime/symbols.js";
import { SystemSound } from "./SystemSound.js";

/** The sounds of the system. */
export abstract class SystemSounds {
  static [fullName] = "System.Media.SystemSounds";

  /** For information. */
  static readonly Asterisk: SystemSound = new SystemSound();
  /** The plain one. */
  static readonly Beep: SystemSound = new SystemSound();
  /** For a warning. */
  static readonly Exclamation: SystemSound = new SystemSound();
  /** For an error. */
  static readonly Hand: SystemSound = new SystemSound();
  /** For a question. */
  static readonly Question: SystemSound = new SystemSound();
}
