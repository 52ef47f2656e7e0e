import { fullName } from "../internal/runtime/symbols.js";
import { Object as SystemObject } from "../Object.js";
import { sounds } from "../Windows/Forms/internal/desktop/windows.js";

/** A sound of the system. Here each is a short tone, which the page of the program's windows plays. */
export class SystemSound extends SystemObject {
  static override [fullName] = "System.Media.SystemSound";

  /** Plays it. While no window is open, nothing is heard. */
  Play(): void {
    sounds.count++;
  }
}
