import { fullName } from "../internal/runtime/symbols.js";
import { Switch } from "./Switch.js";

/** A switch that is on or off. */
export class BooleanSwitch extends Switch {
  static override [fullName] = "System.Diagnostics.BooleanSwitch";

  /** @param defaultSwitchValue `true`, `false` or a number. Without it, the switch is off. */
  constructor(displayName: string, description: string | null, defaultSwitchValue = "false") {
    super(displayName, description, defaultSwitchValue);
  }

  /** Whether it is on. */
  get Enabled(): boolean {
    return this.SwitchSetting !== 0;
  }

  set Enabled(value: boolean) {
    this.SwitchSetting = value ? 1 : 0;
  }

  /** Reads `true` and `false` too. */
  protected override settingOf(text: string): number {
    const index = ["false", "true"].indexOf(text.trim().toLowerCase());
    return index < 0 ? super.settingOf(text) : index;
  }
}
