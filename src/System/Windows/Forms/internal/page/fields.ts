// Text boxes, and the other controls that hold a text or a choice. The program does the editing, and these show it.
import type { Choices, Field, Looks, Pair } from "../desktop/views.js";
import { create, repeatWhileHeld, setAttribute, styleText, TEXT_ALIGNS } from "./dom.js";
import { showLimits } from "./gauges.js";
import { send, sendChange, whenHandled, type Parts, type TextArea, type ViewOf } from "./session.js";

/** How to reach the text and the selection of an element. Positions count the element's own line ends. */
interface Surface {
  readonly element: HTMLElement;
  /** The element's version of a text. */
  convert(text: string): string;
  read(): Pair | null;
  write(text: string): void;
  select(anchor: number, caret: number): void;
  reveal(): void;
}

type ShowField = (view: Field, changed: Partial<Field>) => void;

function connect(id: number, surface: Surface, hasLines: boolean): [area: TextArea, show: ShowField] {
  let [latest, known]: [Field | null, string] = [null, ""];
  let isComposing = false;
  const toElement = (position: number): number => surface.convert(latest?.text.slice(0, position) ?? "").length;
  const toProgram = (position: number): number => {
    let result = position;
    if (hasLines) for (const { index } of latest?.text.matchAll(/\r\n/g) ?? []) if (index < result) result++;
    return result;
  };
  const showSelection = (): void => {
    if (latest) surface.select(toElement(latest.selection[0]), toElement(latest.selection[1]));
    known = surface.read()?.join() ?? "";
  };
  const showText = (): void => {
    surface.write(surface.convert(latest?.text ?? ""));
    showSelection();
  };
  const reportCaret = (): void => {
    const now = surface.read();
    if (!now || !latest || isComposing || now.join() === known) return;
    const [anchor, caret] = [toProgram(now[0]), toProgram(now[1])];
    [known, latest] = [now.join(), { ...latest, selection: [anchor, caret] }];
    sendChange(id, { type: "caret", anchor, caret });
  };
  const { element } = surface;
  element.spellcheck = false;
  element.addEventListener("compositionstart", () => {
    reportCaret();
    isComposing = true;
  });
  element.addEventListener("compositionend", ({ data }) => {
    isComposing = false;
    showText();
    send(0, { type: "compose", text: data });
  });
  // Whatever the browser changed all the same is put back.
  element.addEventListener("input", () => {
    if (!isComposing) showText();
  });
  if (element.isContentEditable || element.hasAttribute("contenteditable"))
    element.addEventListener("focus", showSelection);
  return [
    { hasLines, reportCaret },
    (view, changed) => {
      latest = view;
      element.style.textAlign = TEXT_ALIGNS[view.textAlign] ?? "";
      setAttribute(
        element,
        element.hasAttribute("contenteditable") ? "aria-readonly" : "readonly",
        view.readOnly ? "true" : "",
      );
      if (isComposing) return;
      if ("text" in changed || "runs" in changed) showText();
      else if (changed.selection) showSelection();
      // The field may not be on the page yet.
      if (changed.caretScrolls) requestAnimationFrame(surface.reveal.bind(surface));
    },
  ];
}

type Box = HTMLInputElement | HTMLTextAreaElement;

function connectBox(id: number, element: Box): ReturnType<typeof connect> {
  const hasLines = element instanceof HTMLTextAreaElement;
  const surface: Surface = {
    element,
    convert: (text) => (hasLines ? text.replace(/\r\n?/g, "\n") : text.replace(/[\r\n]/g, "\u200b")),
    read() {
      const [start, end] = [element.selectionStart ?? 0, element.selectionEnd ?? 0];
      return element.selectionDirection === "backward" ? [end, start] : [start, end];
    },
    write(text) {
      // Reading the scroll position forces a layout, so a text that only grows does without.
      const { value } = element;
      if (text.startsWith(value)) element.setRangeText(text.slice(value.length), value.length, value.length);
      else Object.assign(element, { value: text, scrollTop: element.scrollTop });
    },
    select(anchor, caret) {
      element.setSelectionRange(
        Math.min(anchor, caret),
        Math.max(anchor, caret),
        caret < anchor ? "backward" : "forward",
      );
    },
    reveal() {
      scrollToCaret(element, surface.read()?.[1] ?? 0);
    },
  };
  return connect(id, surface, hasLines);
}

/** A browser scrolls only to a caret that the user moved, so a copy with the text up to the caret measures where it is. */
function scrollToCaret(field: Box, caret: number): void {
  if (field.scrollHeight <= field.clientHeight && field.scrollWidth <= field.clientWidth) return;
  const measure = (text: string, side: "width" | "height"): number => {
    const copy = field.cloneNode() as Box;
    [copy.value, copy.style[side]] = [text, "0"];
    field.after(copy);
    const length = side === "width" ? copy.scrollWidth : copy.scrollHeight;
    copy.remove();
    return length;
  };
  const before = field.value.slice(0, caret);
  const line = parseFloat(getComputedStyle(field).fontSize) * 1.5;
  const within = (start: number, end: number, size: number): number =>
    Math.min(end - line, Math.max(start, end - size));
  if (field instanceof HTMLTextAreaElement)
    field.scrollTop =
      caret === field.value.length
        ? field.scrollHeight
        : within(field.scrollTop, measure(before, "height"), field.clientHeight);
  if (field.scrollWidth > field.clientWidth)
    field.scrollLeft = within(
      field.scrollLeft,
      measure(before.slice(before.lastIndexOf("\n") + 1), "width"),
      field.clientWidth,
    );
}

export function textbox(id: number): Parts<ViewOf<"textbox">> {
  const root = create("input", "", { autocomplete: "off" });
  const [text, show] = connectBox(id, root);
  return {
    root,
    text,
    update(view, changed) {
      root.type = view.isPassword ? "password" : "text";
      show(view, changed);
    },
  };
}

export function textarea(id: number): Parts<ViewOf<"textarea">> {
  const root = create("textarea");
  const [text, show] = connectBox(id, root);
  return {
    root,
    text,
    update(view, changed) {
      root.wrap = view.wraps ? "soft" : "off";
      root.style.overflowX = view.bars & 1 && !view.wraps ? "scroll" : "";
      root.style.overflowY = view.bars & 2 ? "scroll" : "";
      show(view, changed);
    },
  };
}

export function richtext(id: number): Parts<ViewOf<"richtext">> {
  const root = create("div", "", { contenteditable: "true", role: "textbox", "aria-multiline": "true" });
  let runs: Looks["richtext"]["runs"] = [];
  const offsetOf = (node: Node, offset: number): number => {
    const range = new Range();
    range.setStart(root, 0);
    range.setEnd(node, offset);
    return range.toString().length;
  };
  const placeOf = (position: number): [Node, number] => {
    let rest = position;
    for (const { firstChild } of root.children) {
      if (!(firstChild instanceof Text)) continue;
      if (rest <= firstChild.length) return [firstChild, rest];
      rest -= firstChild.length;
    }
    return [root, 0];
  };
  let caretAt = 0;
  const surface: Surface = {
    element: root,
    convert: (text) => text,
    read() {
      const { anchorNode, anchorOffset, focusNode, focusOffset } = getSelection() ?? new Selection();
      if (!anchorNode || !focusNode || !root.contains(anchorNode) || !root.contains(focusNode)) return null;
      return [offsetOf(anchorNode, anchorOffset), offsetOf(focusNode, focusOffset)];
    },
    write(text) {
      let end = 0;
      const spans = runs.map((run) => {
        const span = create("span", "", {}, text.slice(end, (end += run.length)));
        styleText(span, run);
        return span;
      });
      // The break makes an empty last line show.
      root.replaceChildren(...spans, create("br"));
    },
    select(anchor, caret) {
      caretAt = caret;
      if (document.activeElement === root) getSelection()?.setBaseAndExtent(...placeOf(anchor), ...placeOf(caret));
    },
    reveal() {
      const range = new Range();
      range.setStart(...placeOf(caretAt));
      const [caret, box] = [range.getClientRects()[0], root.getBoundingClientRect()];
      if (!caret || caretAt === root.textContent.length) root.scrollTop = caretAt === 0 ? 0 : root.scrollHeight;
      else root.scrollTop += Math.min(caret.top - box.top, Math.max(0, caret.bottom - box.bottom));
    },
  };
  const [text, show] = connect(id, surface, true);
  return {
    root,
    text,
    update(view, changed) {
      runs = view.runs;
      root.style.whiteSpace = view.wraps ? "pre-wrap" : "pre";
      show(view, changed);
    },
  };
}

/** Opens the browser's own list or calendar, when the count of a control that is not new goes up. */
function opener(element: HTMLSelectElement | HTMLInputElement): (count: number) => void {
  let known: number | undefined;
  return (count) => {
    // A browser refuses, unless the user has just done something.
    if (count > (known ?? count) && navigator.userActivation.isActive) queueMicrotask(element.showPicker.bind(element));
    known = count;
  };
}

/** Reports what is chosen in a list, and returns the function that shows the program's items in it. */
function connectList(id: number, list: HTMLSelectElement): (view: Choices, changed: Partial<Choices>) => void {
  const open = opener(list);
  let selected = -1;
  list.dataset.part = "0";
  list.addEventListener("change", () => {
    send(id, { type: "choose", value: list.selectedIndex });
    whenHandled(() => (list.selectedIndex = selected));
  });
  return (view, changed) => {
    if (changed.items) {
      list.length = Math.min(list.length, changed.items.length);
      changed.items.forEach((text, i) => {
        const option = list.options[i] ?? list.appendChild(new Option());
        if (option.textContent !== text) option.textContent = text;
      });
    }
    if (changed.items || "selected" in changed) list.selectedIndex = selected = view.selected;
    open(view.opens);
  };
}

export function dropdown(id: number): Parts<ViewOf<"dropdown">> {
  const root = create("select");
  return { root, update: connectList(id, root) };
}

/** A field that covers all of a drop-down list but its arrow. */
export function combo(id: number): Parts<ViewOf<"combo">> {
  const list = create("select", "", { tabindex: "-1", "aria-label": "Choices" });
  const field = create("input", "", { role: "combobox", "aria-expanded": "false", autocomplete: "off" });
  const [[text, showText], showItems] = [connectBox(id, field), connectList(id, list)];
  return {
    root: create("div", "", {}, list, field),
    focusable: field,
    text,
    update(view, changed) {
      list.disabled = !view.enabled;
      showItems(view, changed);
      showText(view, changed);
    },
  };
}

export function spinner(id: number): Parts<ViewOf<"spinner">> {
  const field = create("input", "", { role: "spinbutton", autocomplete: "off" });
  const [text, show] = connectBox(id, field);
  const buttons = [1, -1].map((by) => {
    const arrow = create(
      "button",
      "",
      { tabindex: "-1", "aria-label": by > 0 ? "Up" : "Down" },
      by > 0 ? "\u25b2" : "\u25bc",
    );
    repeatWhileHeld(arrow, () => send(id, { type: "spin", by }));
    return arrow;
  });
  return {
    root: create("div", "", {}, field, ...buttons),
    focusable: field,
    text,
    update(view, changed) {
      for (const arrow of buttons) arrow.disabled = !view.enabled;
      showLimits(field, view.range);
      show(view, changed);
    },
  };
}

/** A field beside the button of the browser's own calendar. */
export function datepicker(id: number): Parts<ViewOf<"datepicker">> {
  const picker = create("input", "picker", { type: "date", tabindex: "-1", "aria-label": "Calendar" });
  const field = create("input", "", { autocomplete: "off" });
  const [[text, show], open] = [connectBox(id, field), opener(picker)];
  picker.addEventListener("change", () => send(id, { type: "pickDate", date: picker.value }));
  return {
    root: create("div", "", {}, picker, field),
    focusable: field,
    text,
    update(view, changed) {
      [picker.min, picker.value, picker.max] = view.dates;
      picker.disabled = !view.enabled;
      show(view, changed);
      open(view.opens);
    },
  };
}
