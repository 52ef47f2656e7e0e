import { ArgumentException, InvalidOperationException, ObjectDisposedException } from "tscorlib/System";
import { BlockingCollection, ConcurrentQueue } from "tscorlib/System/Collections/Concurrent";
import { Thread } from "tscorlib/System/Threading";
import { ref } from "tscorlib/language";
import { describe, expect, test } from "vitest";
import { check, run } from "./programs.js";

const IMPORTS = `import { BlockingCollection, ConcurrentQueue } from "tscorlib/System/Collections/Concurrent";
import { Queue } from "tscorlib/System/Collections";`;

describe("the concurrent collections", () => {
  test("keep order, bounds and completion", () => {
    const [queue, item] = [new ConcurrentQueue([1, 2]), ref<number>()];
    expect(() => new BlockingCollection(queue, 1)).toThrow(ArgumentException);
    const items = new BlockingCollection(queue, 3);
    expect([items.TryAdd(3), items.TryAdd(4), items.TryAdd(4, 1), [...items]]).toEqual([true, false, false, [1, 2, 3]]);
    expect([queue.TryPeek(item), item.value, items.Take()]).toEqual([true, 1, 1]);
    items.CompleteAdding();
    expect(() => items.Add(5)).toThrow(InvalidOperationException);
    expect([items.IsCompleted, [...items.GetConsumingEnumerable()], items.IsCompleted]).toEqual([false, [2, 3], true]);
    expect([items.TryTake(item, -1), item.value]).toEqual([false, null]);
    expect(() => items.Take()).toThrow(InvalidOperationException);
    items.Dispose();
    expect(() => items.Count).toThrow(ObjectDisposedException);
  });

  test("carry the objects themselves on one heap", () => {
    const [items, sent] = [new BlockingCollection<() => number>(1), [() => 1, () => 2, () => 3]];
    new Thread(function* () {
      for (const each of sent) yield* items.addYielding(each);
      items.CompleteAdding();
    }).Start();
    expect([...items.GetConsumingEnumerable()]).toEqual(sent);
  });

  test("carry copies, with their classes, between running workers", () =>
    check(
      `${IMPORTS}
      class Job { constructor(id) { this.id = id; this.tags = new Queue(["x" + id]); } }
      threadable(Job);
      const results = new ConcurrentQueue(["first"]);
      const work = threadable((jobs) => {
        for (const job of jobs.GetConsumingEnumerable()) results.Enqueue(job instanceof Job && job.tags.Peek() === "x" + job.id ? job.id : NaN);
      });`,
      `const jobs = new BlockingCollection(4);
      jobs.Add(new Job(0));
      const workers = times(2, () => start(work, jobs));
      for (let id = 1; id < 500; id++) jobs.Add(new Job(id));
      throws(() => jobs.Add({ done: new ManualResetEvent(false) }), /item\\.done.*ManualResetEvent, which cannot be copied/);
      throws(() => jobs.Add(() => 1), /not threadable/);
      jobs.CompleteAdding();
      until(() => results.Count === 501);
      const [first, ...ids] = results;
      deepEqual([first, ids.sort((a, b) => a - b)], ["first", times(500, (id) => id)]);
      results.Clear();
      ok(results.IsEmpty && !results.TryDequeue(ref()));
      joinAll(workers);`,
    ));
});

test("workers share string fields while they run", () =>
  check(
    `class Status {
      static title = "";
      text = "cold"; result = "";
      Run() {
        until(() => this.text !== "cold");
        for (let i = 0; i < 300; i++) lock(this, () => (this.text += "\\ud800é"));
        Interlocked.CompareExchange(ref(Status, "title"), "done", "");
      }
      Finish() { this.text = null; this.result = ["a list"]; }
    }
    threadable(Status);`,
    `const status = new Status();
    const threads = times(2, () => start(method(status, "Run")));
    status.text = "";
    until(() => status.text.length === 1200 && Status.title === "done");
    equal(status.text, "\\ud800é".repeat(600));
    joinAll([...threads, start(method(status, "Finish"))]);
    deepEqual([status.text, status.result], [null, ["a list"]]);`,
  ));

describe("using a copy that another worker has changed", () => {
  const REMEDIES = /one heap.*generators.*BlockingCollection or a ConcurrentQueue/;
  const SPOOLER = `${IMPORTS}
    class Spooler {
      waiting = new Queue();
      Submit() { lock(this.waiting, () => { this.waiting.Enqueue("job"); Monitor.Pulse(this.waiting); }); }
      Print() { lock(this.waiting, () => { while (this.waiting.Count === 0) Monitor.Wait(this.waiting); }); }
    }
    threadable(Spooler);
    const spooler = new Spooler();`;

  test.each([
    `const printer = start(method(spooler, "Print")); untilBlocked(printer); spooler.Submit(); printer.Join();`,
    `ThreadPool.QueueUserWorkItem(method(spooler, "Print")); spooler.Submit(); Thread.Sleep(-1);`,
    `start(method(spooler, "Submit")); spooler.Print();`,
  ])("throws, where a Queue would hang: %s", async (body) => {
    const { stderr, status } = await run(`${SPOOLER} main(() => { ${body} });`);
    expect(status).toBe(1);
    expect(stderr).toContain("Another thread has changed Spooler.waiting,");
    expect(stderr).toMatch(REMEDIES);
  });

  test("throws for a field, an element or an array, but only for what has changed, and only until Join", () =>
    check(
      `class Work {
        result = null; lines = []; slots = [0, 0]; other = [1];
        done = new ManualResetEvent(false);
        Run() { this.result = { n: 1 }; this.lines.push("a"); this.slots[1] = 5; this.done.Set(); }
      }
      threadable(Work);`,
      `const work = new Work(), { lines } = work;
      const thread = start(method(work, "Run"));
      work.done.WaitOne();
      throws(() => work.result, /changed Work\\.result,/);
      throws(() => work.lines.length, /changed Work\\.lines,/);
      throws(() => lines.shift(), /changed Work\\.lines,/);
      throws(() => work.slots[1], /changed Work\\.slots\\[1\\],/);
      deepEqual([work.slots[0], work.other], [0, [1]]);
      thread.Join();
      Thread.Sleep(1);
      deepEqual([work.result, work.lines, work.slots], [{ n: 1 }, ["a"], [0, 5]]);`,
    ));
});
