import { Component } from "../../ComponentModel/Component.js";
import { usable } from "../../Drawing/internal/rendering/lifetime.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { Control } from "./Control.js";
import { HelpNavigator } from "./HelpNavigator.js";
import { MessageBox } from "./MessageBox.js";

interface Topic {
  text: string | null;
  keyword: string | null;
  navigator: HelpNavigator;
  isShown: boolean;
}

/** Gives controls a text that F1 shows in a message box. Help files are not opened, so their settings are only stored. */
export class HelpProvider extends Component {
  static override [fullName] = "System.Windows.Forms.HelpProvider";

  /** Stored, with no effect. */
  HelpNamespace: string | null = null;
  /** Anything that the program wants to keep with it. */
  Tag: unknown = null;

  readonly #topics = new WeakMap<Control, Topic>();

  /** The text of a control, or null. */
  GetHelpString(ctl: Control): string | null {
    return this.#topicOf(ctl).text;
  }

  /** Gives a control a text. */
  SetHelpString(ctl: Control, helpString: string | null): void {
    Object.assign(this.#topicOf(ctl), { text: helpString, isShown: Boolean(helpString) });
  }

  /** Whether F1 shows the text of a control. */
  GetShowHelp(ctl: Control): boolean {
    return this.#topicOf(ctl).isShown;
  }

  /** Chooses whether F1 shows the text of a control. */
  SetShowHelp(ctl: Control, value: boolean): void {
    this.#topicOf(ctl).isShown = value;
  }

  /** The keyword of a control in the help file, or null. */
  GetHelpKeyword(ctl: Control): string | null {
    return this.#topicOf(ctl).keyword;
  }

  /** Stores the keyword of a control. */
  SetHelpKeyword(ctl: Control, keyword: string | null): void {
    this.#topicOf(ctl).keyword = keyword;
  }

  /** The part of the help file for a control. */
  GetHelpNavigator(ctl: Control): HelpNavigator {
    return this.#topicOf(ctl).navigator;
  }

  /** Stores the part of the help file for a control. */
  SetHelpNavigator(ctl: Control, navigator: HelpNavigator): void {
    this.#topicOf(ctl).navigator = navigator;
  }

  #topicOf(control: Control): Topic {
    const known = this.#topics.get(usable(control, Control, "ctl"));
    if (known) return known;
    const topic: Topic = { text: null, keyword: null, navigator: HelpNavigator.AssociateIndex, isShown: false };
    this.#topics.set(control, topic);
    control.add_HelpRequested(() => topic.isShown && topic.text && MessageBox.Show(topic.text, "Help"));
    return topic;
  }
}
