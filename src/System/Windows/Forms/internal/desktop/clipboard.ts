// The program's copy of the clipboard. The page brings it up to date before each paste, and passes on what is copied.
import { sceneHooks } from "./scene.js";

export const clipboard = { text: "", copied: [0, ""] as readonly [count: number, text: string] };

export function copyText(text: string): void {
  clipboard.text = text;
  clipboard.copied = [clipboard.copied[0] + 1, text];
  sceneHooks.onChange?.();
}
