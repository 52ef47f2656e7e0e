import { checkEnum } from "../../Enum.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { Control } from "./Control.js";
import type { DialogResult } from "./DialogResult.js";
import { Form } from "./Form.js";
import { textOrEmpty } from "./internal/controls/text.js";
import { showMessageIn } from "./internal/dialogs/message-form.js";
import { MessageBoxButtons } from "./MessageBoxButtons.js";
import { MessageBoxDefaultButton } from "./MessageBoxDefaultButton.js";
import { MessageBoxIcon } from "./MessageBoxIcon.js";
import type { MessageBoxOptions } from "./MessageBoxOptions.js";

/** Shows a message, and blocks until it is answered. */
export abstract class MessageBox {
  static [fullName] = "System.Windows.Forms.MessageBox";

  /** Shows a text, and returns the button that was pressed. If the page is closed instead, that is the last button. */
  static Show(
    text: string | null,
    caption?: string | null,
    buttons?: MessageBoxButtons,
    icon?: MessageBoxIcon,
    defaultButton?: MessageBoxDefaultButton,
    options?: MessageBoxOptions | 0,
  ): DialogResult;
  /** The same, with an owner first, which makes no difference. */
  static Show(
    owner: Control,
    text: string | null,
    caption?: string | null,
    buttons?: MessageBoxButtons,
    icon?: MessageBoxIcon,
    defaultButton?: MessageBoxDefaultButton,
    options?: MessageBoxOptions | 0,
  ): DialogResult;
  /** The same, with an owner that may be null. */
  static Show(
    owner: Control | null,
    text: string | null,
    caption: string,
    buttons?: MessageBoxButtons,
    icon?: MessageBoxIcon,
    defaultButton?: MessageBoxDefaultButton,
  ): DialogResult;
  static Show(...args: unknown[]): DialogResult {
    // Without an owner, the third argument is the buttons.
    const hasOwner = args[0] instanceof Control || (args[0] == null && typeof args[2] === "string");
    const [
      text,
      caption,
      buttons = MessageBoxButtons.OK,
      icon = MessageBoxIcon.None,
      defaultButton = MessageBoxDefaultButton.Button1,
    ] = args.slice(hasOwner ? 1 : 0);
    checkEnum(buttons, MessageBoxButtons, "buttons");
    checkEnum(icon, MessageBoxIcon, "icon");
    checkEnum(defaultButton, MessageBoxDefaultButton, "defaultButton");
    return showMessageIn(
      new Form(),
      textOrEmpty(text as string),
      textOrEmpty(caption as string),
      buttons,
      icon,
      defaultButton.value / MessageBoxDefaultButton.Button2.value,
    );
  }
}
