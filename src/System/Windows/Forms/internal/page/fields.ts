// Text boxes, and the other controls that hold a text or a choice.
import type { View } from "../desktop/protocol.js";
import { create, setAttribute } from "./dom.js";
import { send, sendChange, type Field, type Parts } from "./session.js";

/** Reports what is typed into a field, and returns the function that shows the program's text in it. */
function connectField(id: number, field: Field): (view: View, changed: Partial<View>) => void {
  let known = "";
  let knownSelection = "0,0";
  const selection = (): [number, number] => [field.selectionStart ?? 0, field.selectionEnd ?? 0];
  let editStart = Infinity;

  field.addEventListener("beforeinput", () => (editStart = selection()[0]));
  field.addEventListener("input", () => {
    const [before, text] = [known, field.value];
    // What follows the caret is usually untouched. Not so after an undo, so that is checked.
    let tail = 0;
    const mostTail = Math.min(text.length - selection()[1], before.length);
    while (tail < mostTail && before.at(-1 - tail) === text.at(-1 - tail)) tail++;
    let head = 0;
    // What was selected counts as replaced, even where the new text begins alike: the program may hold another by now.
    const mostHead = Math.min(Math.min(before.length, text.length) - tail, editStart);
    while (head < mostHead && before[head] === text[head]) head++;
    [known, knownSelection] = [text, selection().join()];
    sendChange(id, {
      type: "edit",
      tail,
      removed: before.length - tail - head,
      inserted: text.slice(head, text.length - tail),
      text,
    });
  });

  for (const type of ["select", "selectionchange", "keyup", "pointerup", "blur"]) {
    field.addEventListener(type, () => {
      const [start, end] = selection();
      if (field.value !== known || knownSelection === `${start},${end}`) return;
      knownSelection = `${start},${end}`;
      sendChange(id, { type: "caret", start, end });
    });
  }

  return (view, changed) => {
    field.readOnly = view.readOnly === true;
    if (view.maxLength !== undefined) field.maxLength = view.maxLength;
    if (changed.text !== undefined && field.value !== changed.text) field.value = changed.text;
    const wanted = changed.selection ?? (changed.text === undefined ? undefined : view.selection);
    if (wanted) field.setSelectionRange(...wanted);
    if (wanted || changed.text !== undefined) [known, knownSelection] = [field.value, selection().join()];
  };
}

/** Reports what is chosen in a list, and returns the function that shows the program's items in it. */
function connectList(id: number, list: HTMLSelectElement): (view: View, changed: Partial<View>) => void {
  list.addEventListener("change", () => {
    sendChange(id, { type: "select", indexes: Array.from(list.selectedOptions, ({ index }) => index) });
  });
  return (view, changed) => {
    list.multiple = view.multiple === true;
    if (changed.items) {
      list.length = Math.min(list.length, changed.items.length);
      changed.items.forEach((text, i) => {
        const option = list.options[i] ?? list.appendChild(new Option());
        if (option.textContent !== text) option.textContent = text;
      });
    }
    if (!changed.items && !changed.selected) return;
    list.selectedIndex = -1;
    for (const index of view.selected ?? []) Object.assign(list.options[index] ?? {}, { selected: true });
  };
}

export function textBox(id: number, isMultiline: boolean): Parts {
  const field = isMultiline ? create("textarea") : create("input");
  const show = connectField(id, field);
  let isNew = true;
  field.spellcheck = false;
  return {
    root: field,
    field,
    update(view, changed) {
      if (field instanceof HTMLInputElement) field.type = view.isPassword ? "password" : "text";
      else field.wrap = view.wraps ? "soft" : "off";
      show(view, changed);
      // The field may not be on the page yet.
      if (changed.caretScrolls) requestAnimationFrame(scrollToCaret.bind(null, field));
      if (!isNew) useClipboard(field, changed).catch(console.warn); // The user may refuse.
      isNew = false;
    },
  };
}

async function useClipboard(field: Field, { copied, pastes }: Partial<View>): Promise<void> {
  if (copied) await navigator.clipboard.writeText(copied[1]);
  if (!pastes || field.readOnly) return;
  const text = await navigator.clipboard.readText();
  field.setRangeText(text, field.selectionStart ?? 0, field.selectionEnd ?? 0, "end");
  field.dispatchEvent(new Event("input"));
}

/** A browser scrolls only to a caret that the user moved, so a copy with the text up to the caret measures where it is. */
function scrollToCaret(field: Field): void {
  const copy = field.cloneNode() as Field;
  copy.value = field.value.slice(0, field.selectionEnd ?? 0);
  copy.style.height = "0";
  field.after(copy);
  const [right, bottom] = [copy.scrollWidth, copy.scrollHeight];
  copy.remove();
  if (field instanceof HTMLInputElement) field.scrollLeft = right - field.clientWidth;
  else if (bottom <= field.scrollTop || bottom > field.scrollTop + field.clientHeight)
    field.scrollTop = bottom - field.clientHeight / 2;
}

export function listBox(id: number, dropsDown: boolean): Parts {
  const root = create("select", "", dropsDown ? {} : { size: "2" });
  return { root, update: connectList(id, root) };
}

/** A field that covers all of a drop-down list but its arrow. */
export function comboBox(id: number): Parts {
  const list = create("select", "", { tabindex: "-1", "aria-label": "Choices" });
  const field = create("input", "", { role: "combobox", "aria-expanded": "false" });
  const [showText, showItems] = [connectField(id, field), connectList(id, list)];
  onArrowKeys(field, (by) => {
    if (list.options[list.selectedIndex - by]) list.selectedIndex -= by;
    list.dispatchEvent(new Event("change"));
  });
  return {
    root: create("div", "", {}, list, field),
    focusable: field,
    field,
    update(view, changed) {
      list.disabled = !view.enabled;
      showItems(view, changed);
      showText(view, changed);
    },
  };
}

export function spinner(id: number): Parts {
  const field = create("input", "", { role: "spinbutton", inputmode: "decimal" });
  const show = connectField(id, field);
  const spin = (by: number): number => send(id, { type: "spin", by });
  const buttons = [1, -1].map((by) => {
    const button = create("button", "", { tabindex: "-1", "aria-label": by > 0 ? "Up" : "Down" });
    button.textContent = by > 0 ? "\u25b2" : "\u25bc";
    button.addEventListener("click", () => spin(by));
    return button;
  });
  onArrowKeys(field, spin);
  return {
    root: create("div", "", {}, field, ...buttons),
    focusable: field,
    field,
    update(view, changed) {
      for (const button of buttons) button.disabled = !view.enabled;
      for (const [i, name] of ["min", "now", "max"].entries())
        setAttribute(field, `aria-value${name}`, view.range?.[i]?.toString());
      show(view, changed);
    },
  };
}

/** `step` gets 1 for up, and -1 for down. */
function onArrowKeys(field: HTMLElement, step: (by: number) => unknown): void {
  field.addEventListener("keydown", (event) => {
    if (event.key !== "ArrowUp" && event.key !== "ArrowDown") return;
    event.preventDefault();
    step(event.key === "ArrowUp" ? 1 : -1);
  });
}
