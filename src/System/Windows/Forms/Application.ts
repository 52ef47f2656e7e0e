import type { Handler } from "../../ComponentModel/Handler.js";
import { Delegate } from "../../Delegate.js";
import { EventArgs } from "../../EventArgs.js";
import { asException } from "../../internal/exceptions/base.js";
import { wrongType } from "../../internal/runtime/guards.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { InvalidOperationException } from "../../InvalidOperationException.js";
import { Path } from "../../IO/Path.js";
import { ObjectDisposedException } from "../../ObjectDisposedException.js";
import { ThreadExceptionEventArgs } from "../../Threading/ThreadExceptionEventArgs.js";
import { CloseReason } from "./CloseReason.js";
import { Form, showException } from "./Form.js";
import { FormCollection } from "./FormCollection.js";
import { exits, life } from "./internal/controls/window-life.js";
import {
  doEvents,
  exceptionHooks,
  isLoopRunning,
  runUntil,
  runUntilAsync,
  updatePage,
} from "./internal/desktop/message-loop.js";
import { openForms } from "./internal/desktop/windows.js";
import { snapshot } from "./ItemSnapshot.js";

/** Runs the message loop, which shows the windows and calls their handlers. */
export abstract class Application {
  static [fullName] = "System.Windows.Forms.Application";

  /**
   * Shows the form, and blocks until it closes. It starts a server on 127.0.0.1, prints the address on standard error and
   * opens it in the browser. Without a form, it runs until `Exit`.
   * @throws {@link InvalidOperationException} when a message loop is running already.
   *
   * @example
   * ```ts no-run
   * import { Application, Form } from "tscorlib/System/Windows/Forms";
   *
   * const form = new Form();
   * form.Text = "Hello";
   * Application.Run(form);
   * ```
   */
  static Run(mainForm: Form | null = null): void {
    const isOver = watchForEnd(mainForm);
    try {
      runUntil(isOver, showException, () => mainForm?.Show());
    } finally {
      finish();
    }
  }

  /** Like `Run`, but Node's event loop goes on, so timers, promises and servers work. A dialog still blocks it. */
  static async runAsync(mainForm: Form | null = null): Promise<void> {
    const isOver = watchForEnd(mainForm);
    try {
      await runUntilAsync(isOver, showException, () => mainForm?.Show());
    } finally {
      finish();
    }
  }

  /** Closes every form and ends the message loops, unless a FormClosing handler cancels. As in .NET, Closing is not raised. */
  static Exit(): void {
    if (isExiting) return;
    // A form that calls this from a handler of its own closing is not asked again.
    const forms = openForms()
      .filter((form) => !form[life].isClosing)
      .reverse();
    isExiting = true;
    try {
      if (!forms.every((form) => form[life].agreesToClose(CloseReason.ApplicationExitCall))) return;
      for (const form of forms) form[life].finishClosing(CloseReason.ApplicationExitCall);
      exits.count++;
    } finally {
      isExiting = false;
    }
  }

  /** Handles the input that is waiting and updates the page, from the middle of a long handler. */
  static DoEvents(): void {
    doEvents(showException);
  }

  /** The open forms, in the order of opening. You get a copy. */
  static get OpenForms(): FormCollection {
    return snapshot(new FormCollection(), openForms());
  }

  /** The program's main module, which stands for its executable. */
  static get ExecutablePath(): string {
    return Path.GetFullPath(process.argv[1] ?? process.execPath);
  }

  /**
   * The folder in which the program looks for its own files. It is the current directory at the first use: a program on
   * Windows starts in the folder of its executable, while its modules here lie in a build folder.
   */
  static get StartupPath(): string {
    return (startupPath ??= process.cwd());
  }

  /** Whether the mouse pointer shows over every open form that the program is busy. */
  static get UseWaitCursor(): boolean {
    return openForms().some((form) => form.UseWaitCursor);
  }

  static set UseWaitCursor(value: boolean) {
    for (const form of openForms()) form.UseWaitCursor = value;
  }

  /** Always false: there is no theme of Windows to draw with. */
  static readonly RenderWithVisualStyles: boolean = false;

  /** Adds a handler that is given each exception that another handler lets escape, instead of the dialog. */
  static add_ThreadException(handler: Handler<ThreadExceptionEventArgs>): void {
    watchExceptions(Delegate.Combine(exceptionHandlers, handler));
  }

  /** Removes a handler of ThreadException. */
  static remove_ThreadException(handler: Handler<ThreadExceptionEventArgs>): void {
    watchExceptions(Delegate.Remove(exceptionHandlers, handler));
  }

  /** Ends the message loops without asking any form. */
  static ExitThread(): void {
    exits.count++;
  }

  /** Whether a message loop is running. */
  static get MessageLoop(): boolean {
    return isLoopRunning();
  }

  /** Called by generated code. There is only one style, so it has nothing to switch. */
  static EnableVisualStyles(): void {
    // Controls always have the page's style.
  }

  /** Called by generated code. The browser draws all text, so it has nothing to switch. */
  static SetCompatibleTextRenderingDefault(_defaultValue: boolean): void {
    // There is one text renderer.
  }

  /** Adds a handler that is called when `Run` is about to return. */
  static add_ApplicationExit(handler: Handler): void {
    exitHandlers = Delegate.Combine(exitHandlers, handler);
  }

  /** Removes a handler of ApplicationExit. */
  static remove_ApplicationExit(handler: Handler): void {
    exitHandlers = Delegate.Remove(exitHandlers, handler);
  }
}

let exitHandlers: Handler | null = null;
let isExiting = false;
let startupPath: string | undefined;
let exceptionHandlers: Handler<ThreadExceptionEventArgs> | null = null;

function watchExceptions(handlers: typeof exceptionHandlers): void {
  exceptionHandlers = handlers;
  exceptionHooks.onException =
    handlers && ((error) => handlers(null, new ThreadExceptionEventArgs(asException(error))));
}

/** Returns the test for the end of the loop. */
function watchForEnd(mainForm: Form | null): () => boolean {
  if (isLoopRunning())
    throw new InvalidOperationException("A message loop is running already: use Show or ShowDialog for another form.");
  if (mainForm !== null && !(mainForm instanceof Form)) throw wrongType(mainForm, "mainForm", "a Form");
  if (mainForm) ObjectDisposedException.ThrowIf(mainForm.IsDisposed, mainForm);
  const exitsBefore = exits.count;
  // Dialogs that are open when the main form goes must end too, and their loops are above this one.
  mainForm?.add_Disposed(() => exits.count++);
  return () => exits.count !== exitsBefore;
}

function finish(): void {
  for (const form of openForms()) form.Dispose();
  updatePage();
  exitHandlers?.(null, EventArgs.Empty);
}
