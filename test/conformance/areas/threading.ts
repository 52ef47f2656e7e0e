// What one thread alone can see of the synchronisation objects: a script of calls, and the outcome of each.
import { AggregateException, Exception, FormatException, Int32, Int64, TimeSpan } from "tscorlib/System";
import * as Threading from "tscorlib/System/Threading";
import { ref, shared } from "tscorlib/language";
import { Act, Try, type Area, type Chance, type Probe } from "../harness/index.js";

/** A step is written once, in what C# and JavaScript have in common. `x` is the object, `n` a number, `void` marks no result. */
function scripted(make: string, steps: string[], [least, most] = [-2, 3]): Probe {
  const scope = { ...Threading, TimeSpan, Plainly: (call) => call() };
  const compile = (code: string) =>
    new Function(...Object.keys(scope), `return (x, n, m) => ${code}`)(...Object.values(scope));
  const bare = (step: string) => step.replace(/^void /, "");
  const cases = steps.map((step, index) => `${index} => ${step === bare(step) ? "Try" : "Act"}(() => ${bare(step)})`);
  const integer = (chance: Chance) => chance.int(least, most);
  return {
    dotnet: `(int first, int m, int[] script, int[] numbers) => {
      int n = first;
      var x = ${make};
      return script.Select((step, at) => { n = numbers[at]; return step switch { ${cases}, _ => null }; }).ToArray();
    }`,
    // .NET throws a hidden subclass, which a program can only catch as its base.
    declarations: `static void Plainly(Action call) { try { call(); } catch (ApplicationException) { throw new ApplicationException(); } }`,
    tscorlib(first, m, script, numbers) {
      const x = compile(make)(null, first, m);
      return script.map((step, at) =>
        (steps[step] === bare(steps[step]) ? Try : Act)(() => compile(bare(steps[step]))(x, numbers[at], m)),
      );
    },
    generate(chance) {
      // The last step disposes, and so comes rarely.
      const script = Array.from({ length: 8 }, () => chance.int(0, steps.length - (chance.int(0, 3) === 0 ? 1 : 2)));
      return [integer(chance), integer(chance), script, script.map(() => integer(chance))];
    },
    recorded: 40,
  };
}

const DISPOSE = "void x.Dispose()";
const EVENT = ["x.Set()", "x.Reset()", "x.WaitOne(0)", "x.WaitOne(-2)", "x.WaitOne(TimeSpan.FromDays(25))", DISPOSE];

const slimSteps = ["ReadLock", "UpgradeableReadLock", "WriteLock"].flatMap((lock) => [
  `x.TryEnter${lock}(0)`,
  `void x.Exit${lock}()`,
  `x.Is${lock}Held`,
]);

const aggregateOf = (shape) =>
  typeof shape === "string" ? new FormatException(shape) : new AggregateException("all", shape.map(aggregateOf));

export default {
  Mutex: scripted("new Mutex(n > 0)", [
    "x.WaitOne(0)",
    "void x.ReleaseMutex()",
    "WaitHandle.SignalAndWait(x, x, 0, false)",
    DISPOSE,
  ]),
  AutoResetEvent: scripted("new AutoResetEvent(n > 0)", EVENT),
  ManualResetEvent: scripted("new ManualResetEvent(n > 0)", EVENT),
  Semaphore: scripted(
    "new Semaphore(n, m)",
    ["x.WaitOne(0)", "x.Release()", "x.Release(n)", "WaitHandle.SignalAndWait(x, x, 0, false)", DISPOSE],
    [-1, 5],
  ),
  SemaphoreSlim: scripted(
    "new SemaphoreSlim(n, m)",
    [
      "x.Wait(0)",
      "x.Release(n)",
      "x.CurrentCount",
      "x.AvailableWaitHandle.WaitOne(0)",
      "x.WaitAsync(0).Result",
      "x.Wait(0, new CancellationToken(true))",
      DISPOSE,
    ],
    [-1, 5],
  ),
  CountdownEvent: scripted(
    "new CountdownEvent(n)",
    [
      "x.Signal()",
      "x.Signal(n)",
      "x.TryAddCount(n)",
      "void x.AddCount()",
      "void x.Reset()",
      "void x.Reset(n)",
      "x.Wait(0)",
      "x.CurrentCount",
      "x.InitialCount",
      "x.WaitHandle.WaitOne(0)",
      DISPOSE,
    ],
    [-1, 4],
  ),
  Barrier: scripted(
    "new Barrier(n)",
    [
      "x.SignalAndWait(0)",
      "x.AddParticipants(n)",
      "void x.RemoveParticipants(n)",
      "void x.RemoveParticipant()",
      "x.CurrentPhaseNumber",
      "x.ParticipantsRemaining",
      DISPOSE,
    ],
    [-1, 3],
  ),
  ReaderWriterLockSlim: scripted(
    "new ReaderWriterLockSlim(n > 0 ? LockRecursionPolicy.SupportsRecursion : LockRecursionPolicy.NoRecursion)",
    [...slimSteps, "x.CurrentReadCount", "x.RecursiveReadCount", "x.RecursiveUpgradeCount", DISPOSE],
  ),
  ReaderWriterLock: scripted("new ReaderWriterLock()", [
    "void Plainly(() => x.AcquireReaderLock(0))",
    "void Plainly(() => x.AcquireWriterLock(0))",
    "void Plainly(() => x.ReleaseReaderLock())",
    "void Plainly(() => x.ReleaseWriterLock())",
    "void x.UpgradeToWriterLock(0)",
    "x.IsReaderLockHeld",
    "x.IsWriterLockHeld",
    "x.WriterSeqNum",
    "x.AnyWritersSince(n)",
    "void x.ReleaseLock()",
  ]),
  Monitor: {
    ...scripted("new Mutex()", [
      "Monitor.TryEnter(x, n)",
      "void Monitor.Exit(x)",
      "Monitor.Wait(x, 0)",
      "void Monitor.Pulse(x)",
      "Monitor.IsEntered(x)",
    ]),
    ignoreParamName: true,
  },
  CancellationTokenSource: scripted("new CancellationTokenSource(n > 0 ? -1 : n)", [
    "void x.Cancel()",
    "x.IsCancellationRequested",
    "void x.Token.ThrowIfCancellationRequested()",
    "x.Token.WaitHandle.WaitOne(0)",
    "void x.CancelAfter(n > -1 ? 60000 : n)",
    "x.Token.Register(() => {}).Unregister()",
    "CancellationTokenSource.CreateLinkedTokenSource(x.Token).IsCancellationRequested",
    DISPOSE,
  ]),
  Interlocked: {
    dotnet: `(int a, int b, long c, long d) => Seq(
      Interlocked.Increment(ref a), Interlocked.Add(ref a, b), Interlocked.Or(ref a, b), Interlocked.CompareExchange(ref a, 1, b), a,
      Interlocked.Decrement(ref c), Interlocked.Add(ref c, d), Interlocked.And(ref c, d), Interlocked.Exchange(ref c, b), c)`,
    tscorlib(first, b, third, d) {
      const { Increment, Decrement, Add, Or, And, CompareExchange, Exchange } = Threading.Interlocked;
      const [a, c] = b % 2 === 0 ? [shared(Int32, first), shared(Int64, third)] : [ref(first), ref(third)];
      return [
        Increment(a),
        Add(a, b),
        Or(a, b),
        CompareExchange(a, 1, b),
        a.value,
        Decrement(c),
        Add(c, d),
        And(c, d),
        Exchange(c, b),
        c.value,
      ];
    },
    generate(chance) {
      const int = () => chance.pick([Int32.MinValue, Int32.MaxValue, -1, 0, chance.int(-1e9, 1e9)]);
      const long = () => chance.pick([Int64.MinValue, Int64.MaxValue, BigInt(int())]);
      return [int(), int(), long(), long()];
    },
    recorded: 40,
  },
  AggregateException: {
    dotnet: `(string text) => {
      var all = (AggregateException)Make(System.Text.Json.JsonDocument.Parse(text).RootElement);
      return Seq(all.Message, all.Flatten().InnerExceptions.Select(e => e.Message), all.GetBaseException().Message, all.InnerException?.Message, Act(() => all.Handle(e => e is FormatException)));
    }`,
    declarations: `static Exception Make(System.Text.Json.JsonElement shape) => shape.ValueKind == System.Text.Json.JsonValueKind.String
      ? new FormatException(shape.GetString()) : new AggregateException("all", shape.EnumerateArray().Select(Make));`,
    tscorlib(text) {
      const all = aggregateOf(JSON.parse(text));
      const flat = Array.from(all.Flatten().InnerExceptions, ({ Message }: Exception) => Message);
      return [
        all.Message,
        flat,
        all.GetBaseException().Message,
        all.InnerException?.Message ?? null,
        Act(() => all.Handle((e) => e instanceof FormatException)),
      ];
    },
    cases: [[], ["a"], [["a"]], [["a", ["b"]], "c", ["d"]], [[["a", "b"]]], [[]]].map((shape) => [
      JSON.stringify(shape),
    ]),
  },
} satisfies Area;
