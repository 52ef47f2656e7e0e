import { readFileSync, writeFileSync } from "node:fs";
import { File, MemoryStream, StreamReader, StreamWriter } from "tscorlib/System/IO";
import { Encoding } from "tscorlib/System/Text";
import { Act, type Area, type Chance } from "../harness/index.js";
import { dotnetSwitch, inTemp, runOperation, SCRIPT_DECLARATIONS, type Operations } from "../harness/scripts.js";

const PIECES = ["a", "bc", " ", "\n", "\r", "\r\n", "\u00e9", "\u20ac", "\u65e5", "\ud83d\ude00", "\ufeff"];
const CODE_PAGES = [65001, 1200, 1201, 12000, 12001, 28591, 20127];

const declarations = `${SCRIPT_DECLARATIONS}
  static Encoding Named(int codePage) => codePage == 0 ? null : Encoding.GetEncoding(codePage);`;
const named = (codePage: number) => (codePage === 0 ? null : Encoding.GetEncoding(codePage));

/** Text in some encoding, often with its mark, and sometimes cut short. */
function textBytes(chance: Chance): Uint8Array {
  const encoding = Encoding.GetEncoding(chance.pick([65001, ...CODE_PAGES]));
  const bytes = [...(chance.odds(0.6) ? encoding.GetPreamble() : []), ...encoding.GetBytes(chance.text(PIECES, 0, 8))];
  return Uint8Array.from(chance.odds(0.2) ? bytes.slice(0, -1) : bytes);
}

/** Most of these cases are misread on purpose, and their warnings would bury the report. */
function quietly(body: () => unknown) {
  const { emitWarning } = process;
  process.emitWarning = () => {};
  try {
    return body();
  } finally {
    process.emitWarning = emitWarning;
  }
}

const READER: Operations = {
  line: ["r.ReadLine()", (r) => r.ReadLine()],
  unit: ["r.Read()", (r) => r.Read()],
  peek: ["r.Peek()", (r) => r.Peek()],
  atEnd: ["r.EndOfStream", (r) => r.EndOfStream],
  rest: ["r.ReadToEnd()", (r) => r.ReadToEnd()],
  block: [
    `Do(() => { var b = "....".ToCharArray(); return Seq(r.ReadBlock(b, 1, 3), b); })`,
    (r, b = [..."...."]) => [r.ReadBlock(b, 1, 3), b],
  ],
  encoding: ["r.CurrentEncoding.CodePage", (r) => r.CurrentEncoding.CodePage],
  "close!": ["r.Close()", (r) => r.Close()],
};

const WRITER: Operations = {
  "write!": ["w.Write(text)", (w, _, text) => w.Write(text)],
  "line!": ["w.WriteLine(text)", (w, _, text) => w.WriteLine(text)],
  "high!": ["w.Write('\\ud83d')", (w) => w.Write("\ud83d")],
  "low!": ["w.Write('\\ude00')", (w) => w.Write("\ude00")],
  "flush!": ["w.Flush()", (w) => w.Flush()],
  "autoFlush!": ["w.AutoFlush = true", (w) => (w.AutoFlush = true)],
  "close!": ["w.Close()", (w) => w.Close()],
  bytes: ["s.ToArray()", (_, s) => s.ToArray()],
};

const WHOLE = {
  WriteAllText: "text",
  AppendAllText: "text",
  WriteAllLines: "text.Split(' ')",
  AppendAllLines: "text.Split(' ')",
};

export default {
  StreamReader: {
    dotnet: `(byte[] bytes, int codePage, bool detects, string[] ops) => {
      var r = new StreamReader(new MemoryStream(bytes), Named(codePage), detects);
      return ops.Select(op => ${dotnetSwitch(READER)}).ToArray();
    }`,
    declarations,
    tscorlib(bytes, codePage, detects, ops) {
      const reader = new StreamReader(new MemoryStream(bytes), named(codePage), detects);
      return quietly(() => ops.map((op) => runOperation(READER, op, reader)));
    },
    generate: (chance) => [
      textBytes(chance),
      chance.odds(0.6) ? 0 : chance.pick(CODE_PAGES),
      chance.odds(0.8),
      chance.list(1, 7, () => chance.pick([...Object.keys(READER), "line", "line", "line"])),
    ],
    recorded: 150,
  },
  StreamWriter: {
    dotnet: `(int start, int codePage, bool leaveOpen, string text, string[] ops) => {
      var s = new MemoryStream();
      s.Write(new byte[start]);
      var w = new StreamWriter(s, Named(codePage), -1, leaveOpen);
      return Seq(ops.Select(op => ${dotnetSwitch(WRITER)}).ToArray(), Act(w.Close), s.CanWrite, s.ToArray());
    }`,
    declarations,
    tscorlib(start, codePage, leaveOpen, text, ops) {
      const stream = new MemoryStream();
      stream.Write(new Uint8Array(start));
      const writer = new StreamWriter(stream, named(codePage), -1, leaveOpen);
      const outcomes = ops.map((op) => runOperation(WRITER, op, writer, stream, text));
      return [outcomes, Act(() => writer.Close()), stream.CanWrite, stream.ToArray()];
    },
    generate: (chance) => [
      chance.pick([0, 0, 1]),
      chance.pick([0, 65001, 1200, 1201, 12000]),
      chance.odds(0.2),
      chance.text(PIECES, 1, 3),
      chance.list(0, 6, () => chance.pick(Object.keys(WRITER))),
    ],
    // After a Close that failed, .NET accepts text that it can never write.
    except: ([, , , , ops], [outcomes]) => ops.some((op, at) => op === "close!" && outcomes[at] !== "ok"),
  },
  "reading a file": {
    dotnet: `(byte[] bytes, int codePage) => InTemp(d => {
      var (path, encoding) = (d + "/f", Named(codePage));
      File.WriteAllBytes(path, bytes);
      return encoding == null ? Seq(File.ReadAllText(path), File.ReadAllLines(path))
        : Seq(File.ReadAllText(path, encoding), File.ReadLines(path, encoding));
    })`,
    declarations,
    tscorlib: (bytes, codePage) =>
      quietly(() =>
        inTemp((d) => {
          const [path, encoding] = [`${d}/f`, named(codePage) ?? undefined];
          writeFileSync(path, bytes);
          return [File.ReadAllText(path, encoding), File.ReadLines(path, encoding)];
        }),
      ),
    generate: (chance) => [textBytes(chance), chance.odds(0.6) ? 0 : chance.pick(CODE_PAGES)],
  },
  "writing a file, and reading it back": {
    dotnet: `(string[] methods, int codePage, string text) => InTemp(d => {
      var (path, encoding) = (d + "/f", Encoding.GetEncoding(codePage));
      foreach (var method in methods) {
        ${Object.entries(WHOLE)
          .map(([name, content]) => `if (method == "${name}") File.${name}(path, ${content}, encoding);`)
          .join("\n")}
      }
      return Seq(File.ReadAllBytes(path), File.ReadAllLines(path, encoding));
    })`,
    declarations,
    tscorlib: (methods, codePage, text) =>
      inTemp((d) => {
        const [path, encoding] = [`${d}/f`, Encoding.GetEncoding(codePage)];
        for (const method of methods) File[method](path, method.endsWith("Text") ? text : text.split(" "), encoding);
        return [readFileSync(path), File.ReadAllLines(path, encoding)];
      }),
    generate: (chance) => [
      chance.list(1, 3, () => chance.pick(Object.keys(WHOLE))),
      chance.pick(CODE_PAGES),
      chance.text(PIECES, 0, 5),
    ],
    recorded: 60,
  },
} satisfies Area;
