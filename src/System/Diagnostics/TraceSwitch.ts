import { Convert } from "../Convert.js";
import { Enum } from "../Enum.js";
import { fullName } from "../internal/runtime/symbols.js";
import { Switch } from "./Switch.js";
import { TraceLevel } from "./TraceLevel.js";

/** A switch with a level for each kind of message. */
export class TraceSwitch extends Switch {
  static override [fullName] = "System.Diagnostics.TraceSwitch";

  /** @param defaultSwitchValue The name or the number of a {@link TraceLevel}. Without it, the switch is off. */
  constructor(displayName: string, description: string | null, defaultSwitchValue = "Off") {
    super(displayName, description, defaultSwitchValue);
  }

  /** How much it lets through. */
  get Level(): TraceLevel {
    return Enum.ToObject(TraceLevel, Math.min(Math.max(this.SwitchSetting, 0), 4));
  }

  set Level(value: TraceLevel) {
    this.SwitchSetting = Convert.ToInt32(value);
  }

  /** Whether errors are wanted. */
  get TraceError(): boolean {
    return this.#reaches(TraceLevel.Error);
  }

  /** Whether warnings are wanted. */
  get TraceWarning(): boolean {
    return this.#reaches(TraceLevel.Warning);
  }

  /** Whether information is wanted. */
  get TraceInfo(): boolean {
    return this.#reaches(TraceLevel.Info);
  }

  /** Whether everything is wanted. */
  get TraceVerbose(): boolean {
    return this.#reaches(TraceLevel.Verbose);
  }

  /** Reads the name of a level too. */
  protected override settingOf(text: string): number {
    return Convert.ToInt32(Enum.Parse(TraceLevel, text, true));
  }

  #reaches(level: TraceLevel): boolean {
    return this.Level.CompareTo(level) >= 0;
  }
}
