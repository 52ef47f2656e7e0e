import { CultureInfo } from "../Globalization/CultureInfo.js";
import { Int32 } from "../Int32.js";
import { fullName } from "../internal/runtime/symbols.js";
import { Object as SystemObject } from "../Object.js";

/** The base of a setting that decides how much is traced. No configuration file is read, so it starts with its default. */
export abstract class Switch extends SystemObject {
  static override [fullName] = "System.Diagnostics.Switch";

  /** Its name. */
  readonly DisplayName: string;
  /** What it is for. */
  readonly Description: string;

  readonly #defaultValue: string;
  #setting: number | undefined;

  /** @param defaultSwitchValue The first setting, as text. */
  protected constructor(displayName: string, description: string | null, defaultSwitchValue = "0") {
    super();
    [this.DisplayName, this.Description, this.#defaultValue] = [displayName, description ?? "", defaultSwitchValue];
  }

  /** The setting, as a number. */
  protected get SwitchSetting(): number {
    return (this.#setting ??= this.settingOf(this.#defaultValue));
  }

  protected set SwitchSetting(value: number) {
    if (value === this.SwitchSetting) return;
    this.#setting = value;
    this.OnSwitchSettingChanged();
  }

  /** Called after `SwitchSetting` has changed. */
  protected OnSwitchSettingChanged(): void {}

  /** Reads the default value. */
  protected settingOf(text: string): number {
    return Int32.Parse(text, CultureInfo.InvariantCulture);
  }
}
