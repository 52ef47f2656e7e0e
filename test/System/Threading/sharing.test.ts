import { expect, test } from "vitest";
import { check, run } from "./programs.js";

test("four threads that add 250,000 each under a Mutex reach exactly 1,000,000", () =>
  check(
    `class Counter {
      count = 0;
      mutex = new Mutex();
      barrier = new Threading.Barrier(4);
      Add() {
        this.barrier.SignalAndWait();
        for (let i = 0; i < 250000; i++) { this.mutex.WaitOne(); this.count++; this.mutex.ReleaseMutex(); }
      }
    }
    threadable(Counter);`,
    `const counter = new Counter();
    joinAll(times(4, () => start(new ThreadStart(counter, counter.Add))));
    equal(counter.count, 1000000);`,
  ));

test("scalar fields, statics and cells are shared, and lock(this) is one lock", () =>
  check(
    `const constant = shared(System.Int64, 0), gate = new Mutex();
    class Base { static inherited = 0; }
    class Work extends Base {
      static total = 0.5;
      static cell = shared(Int32, 0);
      static sync = {};
      stop = false; locked = 0; atomic = 0; long = 0n;
      cell = shared(System.Double, 0);
      Run(argument) {
        for (let i = 0; i < 5000; i++) {
          lock(this, () => this.locked++);
          lock(Work.sync, () => Work.total++);
          lock(Work, () => Base.inherited++);
          for (const place of [ref(this, "atomic"), ref(this, "long"), constant, Work.cell, this.cell, argument.cell, ref(argument.memory, 1)])
            Interlocked.Increment(place);
        }
        equal(argument.gate, gate);
        argument.done.Signal();
        while (!this.stop);
      }
    }
    threadable(Work);`,
    `const work = new Work();
    const argument = { cell: shared(Int32), memory: new Float64Array(new SharedArrayBuffer(16)), gate, done: new CountdownEvent(2) };
    const threads = times(2, () => start(method(work, "Run"), argument));
    argument.done.Wait();
    deepEqual([work.locked, work.atomic, Base.inherited, Work.cell.value, work.cell.value, argument.cell.value, argument.memory[1]], Array(7).fill(10000));
    deepEqual([Work.total, work.long, constant.value], [10000.5, 10000n, 10000n]);
    throws(() => (work.locked = "text"), /Work\\.locked: threads share/);
    assert.match((await import("node:util")).inspect(work), /locked: 10000/);
    Threading.Volatile.Write(ref(work, "stop"), true);
    joinAll(threads);`,
  ));

test("other fields are copied with their classes, and what changed comes back at Join", () =>
  check(
    `import * as Classic from "tscorlib/System/Collections";
    import * as Generic from "tscorlib/System/Collections/Generic";
    import * as Specialized from "tscorlib/System/Collections/Specialized";
    import { StringBuilder } from "tscorlib/System/Text";
    const { DateTime, Decimal, TimeSpan, StringComparer } = System;
    class Suit extends System.Enum { static Clubs = new Suit(); }
    class Point extends System.ValueType { x = 1; }
    class Backwards { Compare(a, b) { return b - a; } }
    class Link { next = null; label = "a"; }
    const filled = (collection, add, ...rows) => (rows.forEach((row) => collection[add](...row)), collection);
    const samples = () => [
      new DateTime(2003, 9, 28, 1, 2, 3, System.DateTimeKind.Utc), Decimal.Parse("1.50"), TimeSpan.FromDays(2), System.DayOfWeek.Friday,
      new System.DateTimeOffset(2003, 9, 28, 1, 2, 3, TimeSpan.FromHours(2)), new System.DateOnly(2003, 9, 28), new System.TimeOnly(1, 2),
      new System.Guid("00000000-0000-0000-0000-000000000001"), new System.Version(1, 2), box(1, System.Int16), Suit.Clubs, new Point(),
      new StringBuilder("ab"), new Date(5), new Map([[1, [2]]]), new Set(["a"]), Uint8Array.of(1), new Classic.BitArray([true, false]),
      ...[Classic.ArrayList, Classic.Queue, Classic.Stack, Generic.List, Generic.Queue, Generic.Stack, Generic.HashSet, Generic.SortedSet, Generic.LinkedList].map((Type) => new Type([2, 1])),
      ...[Classic.Hashtable, Classic.SortedList, Generic.Dictionary, Generic.SortedDictionary, Generic.SortedList, Specialized.StringDictionary, Specialized.NameValueCollection].map((Type) => filled(new Type(), "Add", ["b", "1"], ["a", "2"])),
      filled(new Generic.PriorityQueue(), "Enqueue", ["x", 2], ["y", 1]), filled(new Specialized.StringCollection(), "Add", ["s"]),
      filled(new Classic.SortedList(new Backwards()), "Add", [1, 1], [2, 2]), Classic.ArrayList.ReadOnly(new Classic.ArrayList([1])),
      filled(new Specialized.NameValueCollection(StringComparer.Ordinal), "Add", ["a", "1"], ["A", "2"]),
      new Generic.List([new Point()]), new Generic.List([1]).AsReadOnly(), new Generic.KeyValuePair(1, "a"),
    ];
    const { inspect } = process.getBuiltinModule("node:util");
    const show = (values) => values.map((value) => value.constructor.name + value.IsReadOnly + inspect(value));
    class Job {
      text = "before"; untouched = "before"; values = samples(); returned = null;
      list = new Generic.List(); ages = new Generic.Dictionary(StringComparer.OrdinalIgnoreCase); first = new Link();
      Run() {
        deepEqual(show(this.values), show(samples()));
        this.text += " and after";
        this.returned = samples();
        this.list.Add(this.first);
        this.ages.set_Item("ADA", 37);
        this.first.label = "b";
        equal(this.first.next.next.label, "a");
      }
    }
    [Job, Backwards, Link, Point, Suit].forEach(threadable);`,
    `const job = new Job(), { list, first } = job;
    for (let link = first, i = 0; i < 20000; i++) link = link.next = new Link();
    job.ages.Add("Ada", 36);
    const thread = start(method(job, "Run"));
    job.untouched = "main's";
    thread.Join();
    deepEqual([job.text, job.untouched, first.label, job.ages.Count, job.ages.get_Item("ada")], ["before and after", "main's", "b", 1, 37]);
    ok(job.list === list && list.get_Item(0) === first);
    deepEqual(show(job.returned), show(samples()));`,
  ));

test("Join throws when two threads changed the same copied field", () =>
  check(
    `class Log {
      text = null; lines = []; slots = ["", ""];
      Text() { this.text += "x"; }
      Push() { this.lines.push("x"); }
      Replace() { this.lines = []; }
      Slot(index) { this.slots[index] = "x"; }
    }
    threadable(Log);`,
    `for (const [a, b, field] of [["Text", "Text", "text"], ["Push", "Push", "lines"], ["Push", "Replace", "lines"], ["Replace", "Push", "lines"]]) {
      const log = new Log();
      const [first, second] = [a, b].map((name) => start(method(log, name)));
      first.Join();
      throws(() => second.Join(), new RegExp("InvalidOperationException: Two threads changed Log\\\\." + field + ",.*shared\\\\(\\\\)"));
    }
    const log = new Log();
    joinAll(times(2, (index) => start(method(log, "Slot"), index)));
    deepEqual(log.slots, ["x", "x"]);`,
  ));

test("a change that nobody can collect draws a warning", async () => {
  const { stderr, status } = await run(`
    const change = threadable((state) => { state.text = "changed"; });
    const nothing = threadable(() => {});
    main(() => {
      start(change, { text: "" });
      ThreadPool.SetMinThreads(1, 1);
      ThreadPool.SetMaxThreads(1, 1);
      ThreadPool.QueueUserWorkItem(change, { text: "" });
      Task.Run(nothing).Wait();
    });`);
  expect(status).toBe(0);
  expect(stderr).toMatch(/a work item or a timer changed its copy of the argument\.text.*Task\.Run/);
  expect(stderr).toMatch(/changed the argument\.text, but was never joined/);
});

test("what cannot cross is named, with the remedy", () =>
  check(
    `class Stranger {}
    class Secretive { #secret = 1; Run() { return this.#secret; } }
    class Holder { held = null; format = "0.#E+0"; Run() {} Spoil() { this.held = () => 1; } }
    class Elsewhere { static tool = new Stranger(); }
    const local = threadable(() => {
      throws(() => Elsewhere.tool, /Elsewhere\\.tool.*threadable\\(Stranger\\)/);
      perThread++;
    });
    let perThread = 0;
    [Secretive, Holder, Elsewhere].forEach(threadable);`,
    `const holding = (held) => method(Object.assign(new Holder(), { held }), "Run");
    throws(() => new Thread(function closure() {}), /function closure, which is not threadable.*closure cannot cross/);
    throws(() => new Thread(new Holder().Run), /new ThreadStart\\(target, target\\.Run\\)/);
    throws(() => start(holding(() => 1)), /Holder\\.held.*function.*threadable\\(\\)/);
    throws(() => start(holding([0, new Stranger()])), /Holder\\.held\\[1\\].*Call threadable\\(Stranger\\)/);
    throws(() => start(holding(new System.Random())), /Holder\\.held.*Random, which cannot be copied/);
    throws(() => Task.Run(method(new Secretive(), "Run")).Wait(), /private member #secret/);
    throws(() => start(method(new Holder(), "Spoil")).Join(), /Holder\\.held.*not threadable/);
    start(local).Join();
    equal(perThread, 0);`,
  ));

test("a worker is warned of a lock on a module's object, and cannot write to shared memory under it", async () => {
  const { stderr, status } = await run(`
    const gate = {}, tally = { count: 0 }, total = shared(Int32);
    const body = threadable(() => {
      equal(lock({}, () => 1), 1);
      Interlocked.Increment(ref(tally, "count"));
      throws(() => lock(gate, () => total.value++), /the lock excludes nobody.*static field.*Mutex/);
      lock("shared", () => lock(gate, () => total.value++));
    });
    main(() => { start(body).Join(); equal(total.value, 1); });`);
  expect(status).toBe(0);
  expect(stderr).toMatch(/^Warning: thread 2 locks on an Object.*Mutex\.\nWarning: .*atomic change.*cell\.\n$/);
});

test.each([
  `if (Thread.CurrentThread.ManagedThreadId === 1) new Mutex();`,
  `if (Thread.CurrentThread.ManagedThreadId !== 1) new Mutex();`,
])("module constants that are made under a condition are refused: %s", (statement) =>
  check(
    `${statement} const mutex = new Mutex(); const body = threadable(() => {});`,
    `throws(() => start(body), /threads disagree.*unconditionally/);`,
  ),
);

test("the profile, the configuration and the culture are inherited, and a static constructor runs once", () =>
  check(
    `import { CultureInfo } from "tscorlib/System/Globalization";
    const runs = shared(Int32);
    class Table {
      static size = 0;
      static Describe(into = []) { into.push(System.String.Format("{0} {1:N}", 0.1 + 0.2, 1234), configure().regexMatchTimeout, this.size); return into; }
      static { staticConstructor(this, () => { Table.size = 42; runs.value++; }); }
    }
    threadable(Table);`,
    `configure({ profile: "framework", regexMatchTimeout: 50 });
    CultureInfo.CurrentCulture = new CultureInfo("de-DE");
    CultureInfo.CurrentCulture.NumberFormat.NumberGroupSeparator = "_";
    const seen = [], expected = ["0,3 1_234,00", 50, 42];
    start(Table.Describe, seen).Join();
    deepEqual([seen, Task.Run(Table.Describe).Result, runs.value], [expected, expected, 1]);`,
  ));

test("making and dropping a million mutexes, twice over, does not grow memory without bound", () =>
  check(
    ``,
    `const make = () => { for (let i = 0; i < 1e6; i++) new Mutex().WaitOne(); return process.memoryUsage.rss(); };
    const [first, second] = [make(), make()];
    // Kept, a million would take 32 MB of shared memory alone.
    ok(second - first < 24e6, "It grew by " + (second - first));`,
  ));
