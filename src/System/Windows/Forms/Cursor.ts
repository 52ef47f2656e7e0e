import type { Point } from "../../Drawing/Point.js";
import { IDisposable } from "../../IDisposable.js";
import { fullName, inspect } from "../../internal/runtime/symbols.js";
import { implement } from "../../internal/types/declarations.js";
import { Object as SystemObject } from "../../Object.js";
import { mouse } from "./internal/controls/screen.js";

/** The static factory of the stock cursors. */
export const stock = Symbol("stock");
/** The member that holds the browser's name for a cursor. */
export const cssName = Symbol("cssName");

/** A shape of the mouse pointer. {@link Cursors} has them all. */
export class Cursor extends SystemObject {
  static override [fullName] = "System.Windows.Forms.Cursor";

  static {
    implement(this, IDisposable);
  }
  /** Stored, with no effect: the page is not updated while a handler is busy. Set a form's `Cursor`, and call `Refresh`. */
  static Current: Cursor | null = null;

  readonly [cssName]: string;
  readonly #name: string;

  private constructor(name: string, css: string) {
    super();
    this.#name = name;
    this[cssName] = css;
  }

  /** @internal */
  static [stock](name: string, css: string): Cursor {
    return new Cursor(name, css);
  }

  /** Where the mouse was on the page at the latest mouse event. */
  static get Position(): Point {
    return mouse.position.copy();
  }

  /** Such as `[Cursor: Hand]`. */
  override ToString(): string {
    return `[Cursor: ${this.#name}]`;
  }

  [inspect](): string {
    return this.ToString();
  }
}
