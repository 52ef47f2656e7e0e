// Applies what the user typed to the program's own text, which handlers may have changed in the meantime.
import type { Control } from "../../Control.js";
import type { InputOf } from "../desktop/protocol.js";
import { stateOf } from "./state.js";

/** The new text, and where the caret is in it. An edit is placed from the end, where typing ahead leaves it right. */
export function applyEdit(
  control: Control,
  text: string,
  edit: InputOf<"edit">,
  maxLength = Infinity,
): [text: string, caret: number] {
  const state = stateOf(control);
  const { typed } = state;
  state.typed = null;
  const end = Math.max(0, Math.min(text.length - edit.tail, text.length));
  if (typed === "") return [text, end];
  const start = Math.max(0, Math.min(end - edit.removed, end));
  const inserted = (typed ?? edit.inserted).slice(0, Math.max(0, maxLength - text.length + end - start));
  return [text.slice(0, start) + inserted + text.slice(end), start + inserted.length];
}
