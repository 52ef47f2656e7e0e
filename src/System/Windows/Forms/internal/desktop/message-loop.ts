// The loop behind Application.Run and ShowDialog: paint, send what changed, wait, and handle what comes.
import { asyncHandlers } from "../../../../ComponentModel/internal/events/events.js";
import { uiThread } from "../../../../Threading/internal/fibers/ui-thread.js";
import type { Form } from "../../Form.js";
import { deliver } from "../controls/input.js";
import { hasUnpainted, paintUnpainted } from "../controls/painting.js";
import { openBrowser, tellUser } from "./browser.js";
import { Link, serverFailure } from "./link.js";
import { GRACE_MILLISECONDS, type Frame } from "./protocol.js";
import { forgetSent, sceneHooks, takeChanges } from "./scene.js";
import type { ServerMessage } from "./server.js";
import { asUiThread, runThreads } from "./threads.js";
import { takeDueTick, untilNextTick } from "./timers.js";
import { desktop, isOpen, openForms } from "./windows.js";

/** A Paint handler that invalidates its own control animates at this pace. */
const FRAME_MILLISECONDS = 16;

let link: Link | undefined;
/** The number of the page that is connected. 0 before the first, and after the user has left. */
let page = 0;
let isInvited = false;
/** The number of the latest event that was handled, and of the latest of which the page has been told so. */
let [handled, acknowledged] = [0, 0];
/** What the loop is to run at its next turn. */
const posted: (() => void)[] = [];
/** The windows that are still to be closed because their page was, the topmost first. */
let abandoned: Form[] = [];
let runningLoops = 0;
/** When the outermost loop began. */
let runningSince = 0;

/** Shows an exception that a handler let escape. Whoever starts a loop provides it, since its dialog is built on this one. */
export type ExceptionDialog = (error: unknown) => void;
let showException: ExceptionDialog | undefined;

export const isLoopRunning = (): boolean => runningLoops > 0;

/** Has the message loop run an action once the present handler has returned. */
export function post(action: () => void): void {
  posted.push(action);
  sceneHooks.onChange?.();
}

/** Application.ThreadException's handlers, which take the place of the dialog. */
export const exceptionHooks: { onException: ((error: unknown) => void) | null } = { onException: null };

/** Handles events until `isDone()`. Loops nest: a handler may start another, which then has to end first. */
export function runUntil(isDone: () => boolean, dialog: ExceptionDialog, start?: () => void): void {
  whileRunning(dialog, () => {
    start?.();
    let nextFrame = 0;
    while (!guarded(isDone)) {
      // As in Windows, input comes before painting and ticks, so that it cannot pile up behind them.
      const waiting = performance.now() < nextFrame && posted.length === 0 ? link?.take(0) : undefined;
      if (waiting) handle(waiting);
      else {
        const threadsIdle = runThreads(handleEvents);
        if (!doPendingWork() && !guarded(isDone)) handle(connect().take(Math.min(idleTime(), threadsIdle)));
        nextFrame = performance.now() + FRAME_MILLISECONDS;
      }
    }
  });
}

/** Like `runUntil`, with Node's event loop doing the waiting. */
export function runUntilAsync(isDone: () => boolean, dialog: ExceptionDialog, start: () => void): Promise<void> {
  return new Promise((resolve, reject) => {
    let timer: NodeJS.Timeout | undefined;
    let stopListening: (() => void) | undefined;
    const wakeIn = (milliseconds: number): void => {
      clearTimeout(timer);
      if (milliseconds < Infinity) timer = setTimeout(step, milliseconds);
    };
    const finish = (): void => {
      stopListening?.();
      wakeIn(Infinity);
      sceneHooks.onChange = null;
      leaveLoop();
    };
    function step(message?: ServerMessage): void {
      try {
        handle(message);
        const wasBusy = !isDone() && doPendingWork();
        if (!isDone()) {
          if (!wasBusy) stopListening ??= connect().listen(step);
          wakeIn(wasBusy ? 0 : idleTime());
          return;
        }
        finish();
        resolve();
      } catch (error) {
        finish();
        reject(error instanceof Error ? error : new Error(String(error)));
      }
    }
    enterLoop(dialog);
    guarded(start);
    // Code that runs after an `await` changes controls outside any event.
    sceneHooks.onChange = () => {
      wakeIn(0);
    };
    wakeIn(0);
  });
}

/** Handles what is waiting, and returns. */
export function doEvents(dialog: ExceptionDialog): void {
  whileRunning(dialog, () => {
    runThreads(handleEvents);
    handleEvents();
  });
}

function handleEvents(): void {
  asUiThread(() => {
    if (openForms().length > 0) connect();
    handleWaiting();
    if (doPendingWork()) updatePage();
  });
}

/** Paints and sends now, from the middle of a handler. */
export function updatePage(): void {
  guarded(paintUnpainted);
  if (!link || page === 0) return;
  const frame: Frame = { handled, ...takeChanges(desktop) };
  if (frame.changes.length > 0 || handled !== acknowledged) link.send(page, JSON.stringify(frame));
  acknowledged = handled;
}

/** Returns whether it ran the program's code, which may have left more to do. */
function doPendingWork(): boolean {
  const actions = posted.length;
  for (let i = 0; i < actions; i++) guarded(() => posted.shift()?.());
  updatePage();
  // A thread that keeps posting must not starve the user.
  if (actions > 0) handle(link?.take(0));
  if (actions > 0) return true;
  const window = abandoned.shift();
  if (window && isOpen(window)) guarded(window.Close.bind(window));
  if (window) return true;
  const tick = takeDueTick();
  if (!tick) return false;
  guarded(tick);
  // A timer that is always due must not starve the user, nor keep the page from being opened.
  if (openForms().length > 0) handle(connect().take(0));
  return true;
}

const idleTime = (): number => Math.min(untilNextTick(), hasUnpainted() ? FRAME_MILLISECONDS : Infinity);

/** The server starts only when there is something to wait for, so a dialog that closes itself needs none. */
function connect(): Link {
  link ??= new Link();
  if (page === 0 && !isInvited && abandoned.length === 0 && openForms().length > 0) {
    isInvited = true;
    openBrowser(link.address);
  }
  return link;
}

function handle(message: ServerMessage | undefined): void {
  switch (message?.is) {
    case "connected":
      forgetSent();
      [page, handled, abandoned] = [message.page, 0, []];
      break;
    case "abandoned":
      forgetSent();
      [page, isInvited, abandoned] = [0, false, openForms().reverse()];
      // The page left before this loop began, as between two message boxes of a console program: nobody saw its windows.
      if (performance.now() - runningSince < GRACE_MILLISECONDS) abandoned = [];
      break;
    case "event":
      handled = message.event.number;
      guarded(() => {
        deliver(message.event);
      });
      break;
    case "failed":
      throw serverFailure(message.reason);
  }
}

function handleWaiting(): void {
  for (let message = link?.take(0); message; message = link?.take(0)) handle(message);
}

function whileRunning(dialog: ExceptionDialog, body: () => void): void {
  enterLoop(dialog);
  try {
    asUiThread(body);
  } finally {
    leaveLoop();
  }
}

function enterLoop(dialog: ExceptionDialog): void {
  showException = dialog;
  // A page that was closed while no loop ran says nothing about the windows that are opening now.
  if (runningLoops++ === 0) {
    handleWaiting();
    [abandoned, runningSince] = [[], performance.now()];
  }
  asyncHandlers.onRejection = report;
  uiThread.post = post;
}

function leaveLoop(): void {
  updatePage();
  if (--runningLoops > 0) return;
  asyncHandlers.onRejection = null;
  uiThread.post = undefined;
}

/** Runs the program's code. An exception is shown and the loop goes on or, while none runs, it reaches the caller. */
export function guarded<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch (error) {
    if (!isLoopRunning()) throw error;
    report(error);
    return undefined;
  }
}

let isReporting = false;

function report(error: unknown): void {
  if (exceptionHooks.onException) {
    exceptionHooks.onException(error);
    return;
  }
  tellUser(
    `Unhandled exception in an event handler: ${error instanceof Error ? (error.stack ?? error.message) : String(error)}`,
  );
  // A timer that throws on every tick would otherwise stack up dialogs without end.
  if (isReporting) return;
  isReporting = true;
  try {
    showException?.(error);
  } finally {
    isReporting = false;
  }
}
