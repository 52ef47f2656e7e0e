// What the program and the page say to each other. The program owns all state: the page shows it, and reports input.

export type Kind =
  | "desktop"
  | "form"
  | "panel"
  | "group"
  | "label"
  | "button"
  | "checkbox"
  | "radio"
  | "textbox"
  | "textarea"
  | "list"
  | "dropdown"
  | "combo"
  | "spinner"
  | "progress"
  | "picture";

export interface MenuView {
  readonly text: string;
  readonly shortcut: number;
  readonly shortcutText: string;
  readonly enabled: boolean;
  readonly visible: boolean;
  readonly checked: boolean;
  readonly items: readonly MenuView[];
}

/** All that the page knows of one control. Only the fields that change are sent again. */
export interface View {
  readonly kind: Kind;
  /** Ids, the topmost first; for the desktop, the windows in the order of opening. */
  readonly children: readonly number[];
  readonly bounds?: readonly [x: number, y: number, width: number, height: number];
  readonly name?: string;
  readonly text?: string;
  readonly accessibleName?: string;
  /** The id of the label that names this control, or 0. */
  readonly labelledBy?: number;
  readonly visible?: boolean;
  readonly enabled?: boolean;
  /** CSS values. An empty one is inherited. */
  readonly font?: string;
  readonly decoration?: string;
  readonly foreColor?: string;
  readonly backColor?: string;
  /** What has been painted, as a data URL. */
  readonly picture?: string;
  /** A CSS cursor. An empty one is the element's own. */
  readonly cursor?: string;
  /** The room round a caption, as left, top, right and bottom. */
  readonly padding?: readonly [left: number, top: number, right: number, bottom: number];
  readonly isFlat?: boolean;
  /** The ContentAlignment of a check box's or radio button's mark. */
  readonly checkAlign?: number;
  readonly tabIndex?: number;
  readonly tabStop?: boolean;
  /** Whether anyone wants to hear of moves and the wheel. */
  readonly tracksMouse?: boolean;
  /** A ContentAlignment. */
  readonly align?: number;
  /** A BorderStyle. */
  readonly border?: number;
  readonly wraps?: boolean;
  /** Whether `&` marks an access key in the text. */
  readonly mnemonic?: boolean;
  /** A CheckState. */
  readonly checked?: number;
  readonly isDefault?: boolean;
  readonly readOnly?: boolean;
  readonly isPassword?: boolean;
  readonly maxLength?: number;
  readonly takesEnter?: boolean;
  readonly selection?: readonly [start: number, end: number];
  /** What a text box has asked of the browser. The page acts when a count goes up, and not when it has just loaded. */
  readonly copied?: readonly [count: number, text: string];
  readonly pastes?: number;
  readonly caretScrolls?: number;
  readonly items?: readonly string[];
  readonly selected?: readonly number[];
  readonly multiple?: boolean;
  readonly range?: readonly [min: number, value: number, max: number];
  readonly scrolls?: boolean;

  /** A window's frame: the width of its border, and the heights of its title bar and menu. */
  readonly frame?: readonly [border: number, title: number, menu: number];
  /** How far a window sits from the centre of the page, or null when `bounds` place it. */
  readonly cascade?: number | null;
  readonly resizable?: boolean;
  readonly closable?: boolean;
  readonly modal?: boolean;
  readonly isAlert?: boolean;
  /** Whether a modal dialog has taken the input. */
  readonly blocked?: boolean;
  /** The id of the window's focused control, or of the desktop's active window, or 0. */
  readonly focus?: number;
  readonly menu?: readonly MenuView[];
  /** For the desktop: the ids of the windows, from the back to the front. */
  readonly stack?: readonly number[];
}

export interface Frame {
  /** The number of the last event that was handled. The page keeps what was typed since. */
  readonly handled: number;
  readonly changes: readonly (readonly [id: number, changed: Partial<View>])[];
  readonly removed: readonly number[];
}

/** The fields of each event, besides `type`, the control's `id` and the event's own `number`. */
export const EVENT_FIELDS = {
  /** A button, check box or radio button was pressed. */
  press: {},
  mouseDown: { x: "integer", y: "integer", buttons: "integer", clicks: "integer" },
  mouseUp: { x: "integer", y: "integer", buttons: "integer", clicks: "integer" },
  mouseMove: { x: "integer", y: "integer", buttons: "integer", clicks: "integer" },
  wheel: { x: "integer", y: "integer", delta: "integer" },
  mouseEnter: {},
  mouseLeave: {},
  keyDown: { keys: "integer", char: "text" },
  keyUp: { keys: "integer" },
  focus: {},
  /** `inserted` took the place of `removed` characters, which ended `tail` before the end; the page now shows `text`. */
  edit: { tail: "integer", removed: "integer", inserted: "text", text: "text" },
  caret: { start: "integer", end: "integer" },
  select: { indexes: "integers" },
  spin: { by: "integer" },
  menu: { path: "integers" },
  activate: {},
  place: { x: "integer", y: "integer", width: "integer", height: "integer" },
  /** Where the page has put a window that it centres. */
  centred: { x: "integer", y: "integer" },
  close: {},
} as const;

interface FieldTypes {
  integer: number;
  text: string;
  integers: number[];
}

type Fields = typeof EVENT_FIELDS;

export type Input = {
  [Type in keyof Fields]: { readonly type: Type } & {
    readonly [Field in keyof Fields[Type]]: FieldTypes[Fields[Type][Field] & keyof FieldTypes];
  };
}[keyof Fields];

export type InputOf<Type extends keyof Fields> = Extract<Input, { type: Type }>;

export type PageEvent = Input & { readonly id: number; readonly number: number };

/** What the page has changed by itself when it reports an input. Both sides note it. Undefined stands for unknown. */
export function alreadyShown(event: Input): Partial<View> {
  switch (event.type) {
    case "edit":
      return { text: event.text, selection: [event.text.length - event.tail, event.text.length - event.tail] };
    case "caret":
      return { selection: [event.start, event.end] };
    case "select":
      return { selected: event.indexes };
    case "press":
      return { checked: undefined };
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

/** The largest message from the page, in bytes. An edit holds its text box's whole text. */
export const MAX_MESSAGE = 16 * 2 ** 20;
