import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { stageRunnable } from "../../src/translator/output/runnable.js";
import { translationOf } from "../../src/translator/translation.js";
import { runNode } from "../programs.js";
import { folderWith } from "./scratch.js";

const choiceOf = ({ report }: ReturnType<typeof translationOf>) => report.notes.map(({ message }) => message).join();

// Each text is what the same program in C# printed on Mono.
test.each([
  ["pipeline", "one heap"],
  ["abort", "one heap"],
  ["async", "one heap"],
  ["bank", "one heap"],
  ["mailbox", "one heap"],
  ["workers", "on workers"],
])("the program %s runs on the kind of thread that it needs", (name, kind) => {
  const stem = join(import.meta.dirname, "threads", name);
  const translation = translationOf(`${stem}.cpp`, {});
  expect(translation.report.gaps).toEqual([]);
  expect(choiceOf(translation)).toContain(kind);
  const { main, remove } = stageRunnable(translation);
  onTestFinished(remove);
  const { stdout, stderr } = runNode([main]);
  expect({ stdout: stdout.replaceAll("\r", ""), stderr }).toEqual({
    stdout: readFileSync(`${stem}.txt`, "utf8"),
    stderr: "",
  });
});

const START = "Work^ work = gcnew Work(); (gcnew Thread(gcnew ThreadStart(work, &Work::Run)))->Start();";

function translated(members: string, main = START, globals = "") {
  const source = `using namespace System; using namespace System::Collections; using namespace System::Threading;
    ${globals} ref class Work { public: ${members} }; int main() { ${main} }`;
  const translation = translationOf(folderWith({ "main.cpp": source }), {});
  expect(translation.report.gaps).toEqual([]);
  return { choice: choiceOf(translation), text: translation.modules.map(({ text }) => text).join("") };
}

describe("the report says why threads need one heap", () => {
  const POOL = "ThreadPool::QueueUserWorkItem(gcnew WaitCallback(&Work::Run));";
  test.each([
    ["Work::items (ArrayList^)", "ArrayList^ items; void Run() {}"],
    ["Work::text (String^)", "String^ text; void Run() { text = nullptr; }"],
    ["Work::last (Work^)", "static Work^ last; void Run() {}"],
    ["Console::ForegroundColor", "void Run() { Console::ForegroundColor = ConsoleColor::Red; }"],
    ["locks on an object that may be its own", "void Run() { Monitor::Enter(gcnew Object()); }"],
    ["initialise seed again", "void Run() {}", START, "int seed = Environment::TickCount;"],
    ["a set time", "static void Run(Object^) {}", `${POOL} Thread::Sleep(100);`],
  ])("%s", (reason, members, main?, globals?) => {
    expect(translated(members, main, globals).choice).toContain(reason);
  });
});

test("only what a thread can reach, and may wait or run long, becomes a generator", () => {
  const { text } = translated(`ArrayList^ items; bool stop;
    void Run() { Waits(); Polls(); Long(); Short(); Lone(3); Level = 1; }
    void Waits() { Thread::Sleep(1); }
    void Polls() { while (!stop) {} }
    void Long() { for (int i = 0; i < 2000000000; i++) {} }
    void Short() { for (int i = 0; i < 10; i++) for (int j = 0; j < 10; j++) {} }
    void Lone(int n) { for (int i = 0; i < n; i++) {} }
    void Unreached() { stop = true; Thread::Sleep(1); }
    property int Level { void set(int) { Waits(); } }
    Work() { Waits(); }`);
  expect(Array.from(text.matchAll(/^\*(\w+)\(/gm), ([, name]) => name)).toEqual([
    "Run",
    "Waits",
    "Polls",
    "Long",
    "set_Level",
  ]);
  expect(text.match(/shouldYield\(\)/g)).toHaveLength(2);
  expect(text).toContain("runBlocking(this.Waits())");
});

test("a program without threads is left as it is", () => {
  const { choice, text } = translated(
    "bool stop; void Run() { while (!stop) Thread::Sleep(1); }",
    "(gcnew Work())->Run();",
  );
  expect([choice, /yield|threadable/i.test(text)]).toEqual(["", false]);
});
