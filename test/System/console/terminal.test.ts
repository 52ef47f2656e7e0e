import { describe, expect, test } from "vitest";
import { hasTerminal, onTerminal } from "./processes.js";

/** Asking whether a key is there leaves the terminal ready for keys. */
const READY = `Console.KeyAvailable; Console.Write("ready>");`;

/** What a terminal sends, and the KeyChar, Key and Modifiers that .NET reports for it. */
const KEYS = [
  ["a", "97 A 0"],
  ["Z", "90 Z 2"],
  ["7", "55 D7 0"],
  ["+", "43 Add 0"],
  ["|", "124 None 0"],
  ["=", "61 None 0"],
  ["\u00e9", "233 None 0"],
  ["\r", "13 Enter 0"],
  ["\t", "9 Tab 0"],
  ["\x7f", "127 Backspace 0"],
  ["\x13", "19 S 4"],
  ["\x1c", "0 D4 4"],
  ["\x03", "3 C 4"],
  ["\x1bA", "65 A 3"],
  ["\x1b[A", "0 UpArrow 0"],
  ["\x1b\x1b[A", "0 UpArrow 1"],
  ["\x1b[1;5C", "0 RightArrow 4"],
  ["\x1bOP", "0 F1 0"],
  ["\x1b[24~", "0 F12 0"],
  ["\x1b[3;3~", "0 Delete 1"],
  ["\x1b[Z", "0 Tab 2"],
  ["\x1b", "27 Escape 0"],
];

describe.runIf(hasTerminal)("on a terminal", () => {
  test("ReadKey tells the keys apart", async () => {
    const script = `Console.TreatControlCAsInput = true; ${READY}
      for (let i = 0; i < ${KEYS.length}; i++) { const k = Console.ReadKey(true); Console.Write("{0} {1} {2},", k.KeyChar.charCodeAt(0), k.Key, k.Modifiers); }`;
    const output = await onTerminal(script, [["ready>", KEYS.map(([sent]) => sent).join("")]]);
    expect(output).toBe(`ready>${KEYS.map(([, read]) => `${read},`).join("")}`);
  });

  test("ReadKey echoes a key, and ReadLine lets the user edit a line", async () => {
    const script = `${READY} Console.ReadKey(); Console.ReadLine(); Console.Write("line>"); show(Console.ReadLine(), Console.IsInputRedirected);`;
    const output = await onTerminal(script, [
      ["ready>", "k"],
      ["k", "\r"],
      ["line>", "ax\x7fb\r"],
    ]);
    expect(output).toMatch(/^ready>k/);
    expect(output).toContain(`["ab",false]`);
  });

  test("KeyAvailable does not wait", async () => {
    const script = `show(Console.KeyAvailable); while (!Console.KeyAvailable); show(Console.ReadKey(true).KeyChar, Console.KeyAvailable);`;
    expect(await onTerminal(script, [["[false]", "q"]])).toBe(`[false]\r\n["q",false]\r\n`);
  });

  test.each([
    ["at the end", `${READY} Console.ReadKey(true);`, "x", 0],
    ["after an exception", `${READY} Console.ReadKey(true); null.x;`, "x", 1],
    ["after Ctrl+C, which stops a busy program", `${READY} for (;;);`, "\x03", 130],
  ])("the terminal is put back %s", async (_, script, key, status) => {
    const command = `trap : INT; before=$(stty -g); program; echo "status $?"; [ "$before" = "$(stty -g)" ] && echo restored`;
    expect(await onTerminal(script, [["ready>", key]], command)).toContain(`status ${status}\r\nrestored`);
  });

  test("colours, the cursor and Clear send xterm's sequences", async () => {
    const script = `Console.ForegroundColor = ConsoleColor.DarkBlue; Console.BackgroundColor = ConsoleColor.Red; Console.Write("x");
      Console.ResetColor(); Console.SetCursorPosition(3, 4); Console.CursorLeft = 0; Console.CursorTop = 1; Console.CursorVisible = false;
      Console.Clear(); Console.Title = "t\\x07"; Console.Beep();`;
    expect((await onTerminal(script)).replaceAll("\x1b", "^")).toBe(
      "^[39;49m^[34m^[39;49m^[34m^[101mx^[39;49m^[5;4H^[1G^[2d^[?25l^[H^[2J^[3J^]0;t\x07\x07",
    );
  });

  test("the cursor's position and the size come from the terminal, and keys typed meanwhile are kept", async () => {
    const script = `show(Console.GetCursorPosition(), Console.ReadKey(true).KeyChar, Console.ReadKey(true).KeyChar, Console.WindowWidth, Console.WindowHeight);`;
    const output = await onTerminal(script, [["\x1b[6n", "a\x1b[7;12Rb"]], "stty cols 100 rows 30; program");
    expect(output).toContain(`[{"Left":11,"Top":6},"a","b",100,30]`);
  });
});

// Only the route is tested here: Node's terminal streams and the worker that reads, on this platform's terminal.
test.runIf(hasTerminal)("as on Windows, lines and keys arrive whole", async () => {
  const script = `Object.defineProperty(process, "platform", { value: "win32" });
    Console.Write("é>");
    const line = Console.ReadLine();
    for (let i = 0; i < 20; i++) if (!Console.KeyAvailable) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10);
    Console.Write("key>");
    show(line, String(Console.ReadKey(true).Key), Console.KeyAvailable);`;
  const output = await onTerminal(script, [
    ["é>", "café\n"],
    ["key>", "\x1b[A"],
  ]);
  expect(output).toContain('["café","UpArrow",false]');
});
