// A compiled page: a flat list of steps, in which blocks have become jumps.
import type { CultureInfo } from "../../../System/Globalization/CultureInfo.js";
import type { CHttpRequestParams } from "../../CHttpRequestParams.js";
import type { HandlerClass } from "../../CRequestHandler.js";
import type { SrfException, SrfPosition } from "../../SrfException.js";
import type { Snapshot } from "./snapshot.js";

/** A handler class, and the tag that named it. */
export interface HandlerUse {
  readonly type: HandlerClass;
  readonly position: SrfPosition;
}

export interface Page {
  readonly handler: HandlerUse;
  /** A load error waits until the handler has run, since that may answer without the page. */
  readonly body: Body | SrfException;
  readonly sources: readonly Snapshot[];
}

export interface Body {
  readonly subhandlers: readonly HandlerUse[];
  readonly steps: readonly Step[];
}

export interface Invocation {
  /** 0 for the page's handler, and from 1 for its subhandlers. */
  readonly handler: number;
  readonly method: string;
  readonly argument: unknown;
}

export interface Inclusion {
  /** The full path of a page, or else the page that stands for a DLL's handler. */
  readonly page: string | Page;
  readonly query: CHttpRequestParams;
}

export type Action =
  | { readonly kind: "replace" | "test"; readonly operand: Invocation }
  | { readonly kind: "include"; readonly operand: Inclusion }
  | { readonly kind: "locale"; readonly operand: CultureInfo }
  | { readonly kind: "jump" | "repeat" | "pass"; readonly operand: null };

export type Step = Action & {
  /** What is written before the action. */
  readonly text: string;
  readonly position: SrfPosition;
  /** The index of the next step after a jump, a repeat, or a test that is false. */
  target: number;
};
