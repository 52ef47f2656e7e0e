// Which menus are open, and what the mouse and the keys do in them. The program keeps this, so that keys can be typed ahead.
import type { Point } from "../../../../Drawing/Point.js";
import type { Control } from "../../Control.js";
import { Keys } from "../../Keys.js";
import { MouseButtons } from "../../MouseButtons.js";
import { ancestryOf, isForm, isUsable, treeOf, type MouseInput } from "../controls/state.js";
import { hasAccessKey } from "../controls/text.js";
import { idOf, markChanged, view } from "../desktop/scene.js";
import { ARROW_PART, type ItemView, type Pair, type SceneView } from "../desktop/views.js";
import { menuBar, menuEntry, visibleOf, type MenuEntry } from "./entries.js";

interface Level {
  readonly parent: MenuEntry;
  highlighted: number;
}

/** The control whose bar is in use, and its highlighted item. */
let bar: { readonly host: Control; highlighted: number } | null = null;
/** Where a context menu opened. */
let origin: Pair = [0, 0];
const levels: Level[] = [];

export const openMenus = {
  [view]: (): SceneView => ({
    kind: "menus",
    anchor: bar ? { bar: idOf(bar.host), part: bar.highlighted } : { at: origin },
    levels: levels.map((level, depth) =>
      itemViews(entriesOf(level), true, level.highlighted, depth + 1 < levels.length),
    ),
  }),
};

const entriesOf = ({ parent }: Level): MenuEntry[] => visibleOf(parent.entries());
const barEntries = (host: Control): MenuEntry[] => visibleOf(host[menuBar]()?.entries ?? []);
const hasMenu = (entry: MenuEntry | undefined): boolean => entry !== undefined && entry.entries().length > 0;

function itemViews(entries: readonly MenuEntry[], isInMenu: boolean, highlighted: number, isOpen: boolean): ItemView[] {
  return entries.map((entry, i) => ({
    ...entry.describe(isInMenu),
    ...(hasMenu(entry) && { menu: entry.isSplit ? "split" : "whole" }),
    ...(i === highlighted && { highlighted: true, expanded: isOpen }),
  }));
}

export const barViews = (host: Control): ItemView[] =>
  itemViews(barEntries(host), false, bar?.host === host ? bar.highlighted : -1, levels.length > 0);

export const isBarInUse = (host: unknown): boolean => bar !== null && bar.host === host;

/** Leaves this many menus open. */
function closeTo(depth: number): void {
  markChanged(openMenus);
  markChanged(bar?.host);
  while (levels.length > depth) levels.pop()?.parent.close();
}

export function closeMenus(): void {
  closeTo(0);
  bar = null;
}

function openLevel(parent: MenuEntry, byKey: boolean): void {
  if (!parent.open()) return;
  const level = { parent, highlighted: -1 };
  levels.push(level);
  if (byKey) level.highlighted = stepFrom(entriesOf(level), -1, 1);
  markChanged(openMenus);
}

function highlightInBar(host: Control, index: number, opens: boolean, byKey: boolean): void {
  closeMenus();
  bar = { host, highlighted: index };
  markChanged(host);
  const entry = barEntries(host)[index];
  if (opens && entry?.isUsable && hasMenu(entry)) openLevel(entry, byKey);
}

function choose(entry: MenuEntry): void {
  closeMenus();
  entry.choose();
}

/** The next usable entry in a direction, going round. */
function stepFrom(entries: readonly MenuEntry[], from: number, by: 1 | -1): number {
  const count = entries.length;
  for (let step = 1; step <= count; step++) {
    const index = ((from < 0 && by < 0 ? 0 : from) + by * step + count) % count;
    if (entries[index]?.isUsable) return index;
  }
  return -1;
}

/** Opens a context menu at a point of a control's client area, or of the page. */
export function popUp(menu: MenuEntry, source: Control | null, at: Point): void {
  const { X, Y } = source?.PointToScreen(at) ?? at;
  closeMenus();
  origin = [X, Y];
  openLevel(menu, false);
}

/** Opens the context menu of the control or of the nearest that holds it, and returns whether there is one. */
export function showContextMenu(control: Control, at: Point): boolean {
  const owner = ancestryOf(control).find((each) => each.ContextMenu ?? each.ContextMenuStrip);
  const menu = owner?.ContextMenu ?? owner?.ContextMenuStrip;
  if (owner) menu?.Show(owner, owner.PointToClient(control.PointToScreen(at)));
  return owner !== undefined;
}

/** The mouse over the bar of a control. */
export function pointAtBar(host: Control, { type, part, e }: MouseInput): void {
  const index = part % ARROW_PART;
  const entry = barEntries(host)[index];
  if (!entry?.isUsable) return;
  const opens = hasMenu(entry) && (!entry.isSplit || part >= ARROW_PART);
  const isCurrent = bar?.host === host && bar.highlighted === index;
  if (type === "mouseMove" && isBarInUse(host) && !isCurrent) highlightInBar(host, index, levels.length > 0, false);
  if (e.Button !== MouseButtons.Left) return;
  if (type === "mouseUp" && !opens) choose(entry);
  if (type !== "mouseDown") return;
  // An item that the mouse opened on its way here stays open when it is clicked.
  if (!opens || (isCurrent && levels.length > 0 && clickedOpen === index)) closeMenus();
  else if (!isCurrent || levels.length === 0) highlightInBar(host, index, true, false);
  clickedOpen = levels.length > 0 ? index : -1;
}

let clickedOpen = -1;

/** The mouse over the open menus, whose items are numbered in one run. */
export function pointAtMenu(type: MouseInput["type"], part: number): void {
  let index = part;
  for (const [depth, level] of levels.entries()) {
    const entries = entriesOf(level);
    const entry = entries[index];
    if (entry) {
      if (level.highlighted !== index) {
        closeTo(depth + 1);
        level.highlighted = entry.isUsable ? index : -1;
      }
      if (!entry.isUsable) return;
      if (!hasMenu(entry) && type === "mouseUp") choose(entry);
      else if (hasMenu(entry) && levels.length === depth + 1) openLevel(entry, false);
      return;
    }
    index -= entries.length;
  }
}

/** The controls with a bar that serve the focused one: those of its form first. */
function barsFor(focused: Control): Control[] {
  const forms = ancestryOf(focused).filter(isForm);
  return [...new Set(forms.flatMap(treeOf))].filter((host) => host[menuBar]() && isUsable(host));
}

/** For Alt and F10. Returns whether there is a menu bar. */
export function toggleMenuBar(focused: Control): boolean {
  const host = barsFor(focused).find((each) => each[menuBar]()?.isMain);
  if (bar || levels.length > 0) closeMenus();
  else if (host) highlightInBar(host, stepFrom(barEntries(host), -1, 1), false, true);
  return host !== undefined;
}

export function opensMenuByLetter(focused: Control, letter: string): boolean {
  return barsFor(focused).some((host) => {
    const index = barEntries(host).findIndex((entry) => entry.isUsable && hasAccessKey(entry.text, letter));
    if (index < 0) return false;
    highlightInBar(host, index, false, true);
    enterHighlighted();
    return true;
  });
}

/** Chooses the item that has the shortcut, and returns whether one has. */
export function runsShortcut(control: Control, keys: Keys): boolean {
  const find = (entries: readonly MenuEntry[]): MenuEntry | undefined => {
    const usable = entries.filter((entry) => entry.isUsable);
    return (
      usable.find((entry) => entry.shortcut === keys) ?? usable.map((entry) => find(entry.entries())).find(Boolean)
    );
  };
  if (keys === Keys.None) return false;
  const context = (control.ContextMenu ?? control.ContextMenuStrip)?.[menuEntry].entries() ?? [];
  const bars = isForm(control) ? treeOf(control).filter((host) => host.Enabled && host.FindForm() === control) : [];
  const entry = find([...context, ...bars.flatMap((host) => host[menuBar]()?.entries ?? [])]);
  entry?.choose();
  return entry !== undefined;
}

/** The entries of the innermost open menu or else of the bar, and what holds the highlight among them. */
function innermost(): [entries: MenuEntry[], cursor: { highlighted: number }] | null {
  const level = levels.at(-1);
  return level ? [entriesOf(level), level] : bar ? [barEntries(bar.host), bar] : null;
}

function enterHighlighted(): void {
  const [entries, cursor] = innermost() ?? [];
  const entry = cursor && entries?.[cursor.highlighted];
  if (entry && hasMenu(entry)) openLevel(entry, true);
  else if (entry) choose(entry);
}

/** While a menu is in use it takes every key. */
export function menuTakesKey(keys: Keys, char: string): boolean {
  const current = innermost();
  if (!current) return false;
  const [[entries, cursor], key] = [current, keys & Keys.KeyCode];
  const opensSubmenu = levels.length > 0 && hasMenu(entries[cursor.highlighted]);
  closeTo(levels.length);
  if (key === Keys.F10 || key === Keys.Tab || (key === Keys.Escape && levels.length === 0)) closeMenus();
  else if (key === Keys.Escape || (key === Keys.Left && levels.length > 1)) closeTo(levels.length - 1);
  else if (key === Keys.Enter || (key === Keys.Right && opensSubmenu)) enterHighlighted();
  else if (key === Keys.Left || key === Keys.Right) {
    if (bar)
      highlightInBar(
        bar.host,
        stepFrom(barEntries(bar.host), bar.highlighted, key === Keys.Left ? -1 : 1),
        levels.length > 0,
        true,
      );
  } else if (key === Keys.Up || key === Keys.Down) {
    if (levels.length > 0) cursor.highlighted = stepFrom(entries, cursor.highlighted, key === Keys.Up ? -1 : 1);
    else if (hasMenu(entries[cursor.highlighted])) enterHighlighted();
  } else if (char > " ") {
    const having = (test: (text: string) => boolean): number =>
      entries.findIndex((entry) => entry.isUsable && test(entry.text));
    const marked = having((text) => hasAccessKey(text, char));
    const index = marked >= 0 ? marked : having((text) => text[0]?.toUpperCase() === char.toUpperCase());
    if (index < 0) return true;
    cursor.highlighted = index;
    enterHighlighted();
  }
  return true;
}
