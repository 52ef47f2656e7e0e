import { expect, test } from "vitest";
import { launch, write } from "../../Threading/programs.js";

/** Runs a form whose Shown handler has the given body. `note` prints a line, with the thread that it is on. */
async function linesOf(body: string): Promise<string[]> {
  const program = write(`import { BackgroundWorker } from "tscorlib/System/ComponentModel";
    import { Application, Form, MethodInvoker, Timer } from "tscorlib/System/Windows/Forms";
    const form = new Form(), timer = new Timer();
    const note = (...words) => console.log(Thread.CurrentThread.ManagedThreadId === 1 ? "ui" : "other", ...words);
    timer.Interval = 5;
    throws(() => form.Invoke(() => 0), /has not been shown/);
    form.add_Shown(() => { ${body} });
    Application.Run(form);`);
  const { stdout, stderr, status } = await launch([program], { env: { ...process.env, BROWSER: "none" } }).ended;
  expect(status, stderr).toBe(0);
  return stdout.trimEnd().split("\n");
}

test("a thread calls into the thread of the windows, in order, and gets the result or the exception", async () => {
  const lines = await linesOf(`start(function* () {
    note(form.InvokeRequired);
    const first = form.BeginInvoke(new MethodInvoker(() => note("begun", form.InvokeRequired)));
    note(yield* form.invokeYielding((a, b) => (note("sum"), a + b), [1, box(2, System.Int16)]), first.IsCompleted);
    note(form.Invoke((text) => (note(text), "plain"), "without yielding"));
    yield* form.invokeYielding(new System.EventHandler((sender) => note(sender === form)));
    try { yield* form.invokeYielding(() => Int32.Parse("x")); } catch (error) { note(error.name); }
    note(yield* form.endInvokeYielding(form.BeginInvoke(() => 7)));
    form.BeginInvoke(() => form.Close());
    yield* Thread.sleepYielding(20);
    try { yield* form.invokeYielding(() => 0); } catch (error) { note(error.name); }
  });`);
  expect(lines).toEqual([
    ...["other true", "ui begun false", "ui sum", "other 3 true", "ui without yielding", "other plain", "ui true"],
    ...["other FormatException", "other 7", "other ObjectDisposedException"],
  ]);
});

test.each([
  [
    "yields",
    "function* (_, e) { worker.ReportProgress(e.Argument); while (!worker.CancellationPending) yield; e.Cancel = true; }",
  ],
  [
    "sleeps",
    "(_, e) => { worker.ReportProgress(e.Argument); while (!worker.CancellationPending) Thread.Sleep(1); e.Cancel = true; }",
  ],
  [
    "only computes",
    "(_, e) => { worker.ReportProgress(e.Argument); while (!worker.CancellationPending); e.Cancel = true; }",
  ],
])("the window handles events while a BackgroundWorker %s", async (_, work) => {
  const lines = await linesOf(`const worker = new BackgroundWorker();
    worker.WorkerReportsProgress = worker.WorkerSupportsCancellation = true;
    worker.add_DoWork(${work});
    worker.add_ProgressChanged((_, e) => { note(e.ProgressPercentage); timer.Start(); });
    timer.add_Tick(() => { timer.Stop(); note("tick", worker.IsBusy); worker.CancelAsync(); });
    worker.add_RunWorkerCompleted((_, e) => { note(e.Cancelled, worker.IsBusy); form.Close(); });
    worker.RunWorkerAsync(50);`);
  expect(lines).toEqual(["ui 50", "ui tick true", "ui true false"]);
});
