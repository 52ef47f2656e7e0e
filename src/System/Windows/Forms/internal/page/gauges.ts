// Progress bars, track bars, scroll bars and calendars.
import type { Limits } from "../desktop/views.js";
import { create, position, repeatWhileHeld, setAttribute } from "./dom.js";
import { progress, send, whenHandled, type Parts, type ViewOf } from "./session.js";

const MOST_TICKS = 100;

export function showLimits(element: HTMLElement, limits: Limits | null): void {
  for (const [i, name] of ["min", "now", "max"].entries())
    setAttribute(element, `aria-value${name}`, limits?.[i]?.toString());
}

export function progressBar(): Parts<ViewOf<"progress">> {
  const root = create("progress");
  return {
    root,
    update({ range }) {
      if (range) Object.assign(root, { max: range[2] - range[0] || 1, value: range[1] - range[0] });
      else root.removeAttribute("value");
    },
  };
}

export function slider(id: number): Parts<ViewOf<"slider">> {
  const ticks = create("datalist", "", { id: `ticks-${id}` });
  const input = create("input", "", { type: "range", list: ticks.id });
  let value = 0;
  const showValue = (): void => {
    if (progress.handled >= progress.sent) input.valueAsNumber = value;
  };
  input.addEventListener("input", () => {
    send(id, { type: "choose", value: input.valueAsNumber });
    whenHandled(showValue);
  });
  return {
    root: create("div", "", {}, input, ticks),
    focusable: input,
    update({ range: [min, now, max], isVertical, tickStep }, changed) {
      [input.min, input.max, value] = [`${min}`, `${max}`, now];
      input.classList.toggle("vertical", isVertical);
      const count = tickStep > 0 ? Math.floor((max - min) / tickStep) + 1 : 0;
      ticks.replaceChildren(
        ...Array.from({ length: count > MOST_TICKS ? 0 : count }, (_, i) => new Option("", `${min + i * tickStep}`)),
      );
      if (changed.range && !input.matches(":active")) input.valueAsNumber = value;
    },
  };
}

export function scrollbar(id: number): Parts<ViewOf<"scrollbar">> {
  const [thumb, back, on] = [create("div", "thumb"), create("div", "arrow"), create("div", "arrow")];
  const root = create("div", "", { role: "scrollbar", tabindex: "-1" }, back, thumb, on);
  repeatWhileHeld(back, () => send(id, { type: "spin", by: -1 }));
  repeatWhileHeld(on, () => send(id, { type: "spin", by: 1 }));
  return {
    root,
    update({ range, isVertical, thumb: [start, length], bounds: [, , width, height] }) {
      showLimits(root, range);
      root.setAttribute("aria-orientation", isVertical ? "vertical" : "horizontal");
      [back.textContent, on.textContent] = isVertical ? ["\u25b2", "\u25bc"] : ["\u25c0", "\u25b6"];
      position(thumb, isVertical ? [0, start, width, length] : [start, 0, length, height]);
    },
  };
}

/** The parts are the days, then the two arrows, then the line for today. */
export function calendar(): Parts<ViewOf<"calendar">> {
  const root = create("div", "", { role: "group", tabindex: "-1" });
  return {
    root,
    update({ title, weekdays, days, footer }) {
      const part = (offset: number, label: string, text: string, className = ""): HTMLElement =>
        create("div", className, { role: "button", "aria-label": label, "data-part": `${days.length + offset}` }, text);
      const dayCells = days.map(({ text, label, states }, i) =>
        create(
          "div",
          states.join(" "),
          {
            role: "button",
            "aria-label": label,
            "aria-pressed": `${states.includes("selected")}`,
            "data-part": `${i}`,
          },
          text,
        ),
      );
      root.replaceChildren(
        part(0, "Previous month", "\u25c0"),
        create("div", "month", { "aria-live": "polite" }, title),
        part(1, "Next month", "\u25b6"),
        ...weekdays.map((name) => create("div", "weekday", {}, name)),
        ...dayCells,
        ...(footer ? [part(2, footer, footer, "footer")] : []),
      );
    },
  };
}
