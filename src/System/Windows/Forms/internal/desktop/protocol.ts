// What the program and the page say to each other. The program owns all state: the page shows it, and reports input.
// Keys are addressed to no control. The program gives each to the one that has the focus when its turn comes.

/** Stands in for a long text or list, of which only a stretch changed. */
export interface Splice {
  readonly splice: readonly [at: number, removed: number, inserted: string | readonly unknown[]];
}

/** The fields of a view that changed. */
export type Patch = Readonly<Partial<Record<string, unknown>>>;

export interface Frame {
  /** The number of the last event that was handled. */
  readonly handled: number;
  readonly changes: readonly (readonly [id: number, patch: Patch])[];
  readonly removed: readonly number[];
}

/** A position on the page, the numbered part of the control that is there or -1, and the modifier keys. */
const POINTER = { x: "integer", y: "integer", part: "integer", keys: "integer" } as const;
const BUTTONS = { ...POINTER, buttons: "integer", clicks: "integer" } as const;

/** The fields of each event, besides `type`, the `id` of its target or 0, and the event's own `number`. */
export const EVENT_FIELDS = {
  mouseDown: BUTTONS,
  mouseUp: BUTTONS,
  mouseMove: BUTTONS,
  wheel: { ...POINTER, delta: "integer" },
  mouseEnter: {},
  mouseLeave: {},
  /** With `isNative`, the browser moves the caret by itself, as only it can in wrapped text. */
  keyDown: { keys: "integer", char: "text", isNative: "flag" },
  keyUp: { keys: "integer" },
  /** Text that came without keys, as from a dead key or an input method. */
  compose: { text: "text" },
  /** What the system's clipboard holds. */
  clipboard: { text: "text" },
  screen: { width: "integer", height: "integer" },
  /** Assistive technology pressed a button, or moved the focus. */
  press: {},
  focus: {},
  caret: { anchor: "integer", caret: "integer" },
  scroll: { x: "integer", y: "integer" },
  /** An item of a drop-down list, or the value of a slider. */
  choose: { value: "integer" },
  pickDate: { date: "text" },
  spin: { by: "integer" },
  activate: {},
  place: { x: "integer", y: "integer", width: "integer", height: "integer" },
  /** The user began or ended dragging a window. */
  drag: { isOver: "flag" },
  window: { command: "text" },
} as const;

interface FieldTypes {
  integer: number;
  text: string;
  flag: boolean;
}

type Fields = typeof EVENT_FIELDS;

export type PageInput = {
  [Type in keyof Fields]: { readonly type: Type } & {
    readonly [Field in keyof Fields[Type]]: FieldTypes[Fields[Type][Field] & keyof FieldTypes];
  };
}[keyof Fields];

export type InputOf<Type extends keyof Fields> = Extract<PageInput, { type: Type }>;

export type PageEvent = PageInput & { readonly id: number; readonly number: number };

/** What the page has changed by itself when it reports an input. Both sides note it. */
export function alreadyShown(event: PageInput): Patch {
  switch (event.type) {
    case "caret":
      return { selection: [event.anchor, event.caret] };
    case "scroll":
      return { scroll: [event.x, event.y] };
    case "place":
      return { bounds: [event.x, event.y, event.width, event.height] };
    default:
      return {};
  }
}

/** How long a page may be away, as for a reload, before its windows are closed. */
export const GRACE_MILLISECONDS = 3000;

/** Closes the socket of a page that another has replaced. */
export const REPLACED = 4000;

/** The largest message from the page, in bytes. */
export const MAX_MESSAGE = 16 * 2 ** 20;

/** This much pasted text, in the costliest characters, still fits a message. */
export const MOST_PASTED = 2_000_000;
