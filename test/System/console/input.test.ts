import { expect, test } from "vitest";
import { hasShell, inShell, onPipes, shown } from "./processes.js";

const READ_LINES = `const lines = []; for (let line; (line = Console.ReadLine()) !== null; ) lines.push(line); show(...lines);`;

test.each([
  ["LF, CR LF and CR", "a\nb\r\n\r\nc\rd\n", ["a", "b", "", "c", "d"]],
  ["no last newline", "a\nb", ["a", "b"]],
  ["a byte order mark", "\ufeffa\n\ufeffb", ["a", "\ufeffb"]],
  ["UTF-16 after its byte order mark", Buffer.from("\ufeff\u0416\r\n\u010a\r\n", "utf16le"), ["\u0416", "\u010a"]],
  ["a character cut off by the end", Buffer.from([97, 0xe2, 0x82]), ["a\ufffd"]],
  ["a line longer than the buffer", `${"\u20ac".repeat(50_000)}\nb`, ["\u20ac".repeat(50_000), "b"]],
  ["nothing", "", []],
])("ReadLine takes %s", (_, input, lines) => {
  expect(shown(READ_LINES, { input })).toEqual(lines);
});

test("a CR LF and a character may be split between two reads", async () => {
  const script = `for (let i = 0; i < 3; i++) { Console.Write(">"); Console.Write(JSON.stringify(Console.ReadLine())); }`;
  const output = await onPipes(script, [
    [">", "a\r"],
    [">", Uint8Array.of(10, 98, 10, 0xe2, 0x82)],
    [">", Uint8Array.of(0xac)],
  ]);
  expect(output).toBe(`>"a">"b">"\u20ac"`);
});

test("ReadLine waits on an input that Node has set not to block", async () => {
  const output = await onPipes(`process.stdin; Console.Write(">"); show(Console.ReadLine());`, [[">", "late\n"]]);
  expect(output).toBe(`>["late"]\n`);
});

test("characters, lines, bytes and the rest come from one input", () => {
  const script = `const chars = new Array(4).fill("");
    show(Console.In.Peek(), Console.Read(), Console.ReadLine(), Console.OpenStandardInput().ReadByte(),
      Console.In.Read(chars, 0, 4), chars.join(""), Console.In.ReadToEnd(), Console.Read());`;
  expect(shown(script, { input: "ab\r\ncd\r\nef\n" })).toEqual([97, 97, "b", 99, 4, "d\r\ne", "f\n", -1]);
});

test("InputEncoding decodes the input", () => {
  const script = `Console.InputEncoding = Encoding.GetEncoding(1252); ${READ_LINES}`;
  expect(shown(script, { input: Buffer.from([0xff, 0xfe, 0x80]) })).toEqual(["\u00ff\u00fe\u20ac"]);
});

test.runIf(hasShell)("a directory as the input throws IOException", () => {
  expect(inShell("program </", "Console.Write(thrown(Console.ReadLine));").stdout).toBe("IOException");
});

test("without a terminal, keys are refused, and colours and the cursor write nothing", () => {
  const script = `Console.ForegroundColor = ConsoleColor.Red; Console.Clear(); Console.SetCursorPosition(1, 1); Console.Beep();
    show(thrown(Console.ReadKey), thrown(() => Console.KeyAvailable), Console.ForegroundColor, Console.CursorLeft, Console.WindowWidth,
      Console.IsInputRedirected, Console.IsOutputRedirected, thrown(() => Console.SetCursorPosition(-1, 0)), thrown(() => Console.WindowWidth = 9));`;
  expect(shown(script)).toEqual([
    ...["InvalidOperationException", "InvalidOperationException", "Red", 0, 80, true, true],
    ...["ArgumentOutOfRangeException", "PlatformNotSupportedException"],
  ]);
});
