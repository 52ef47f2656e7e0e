import { readFileSync, writeFileSync } from "node:fs";
import { Enum } from "tscorlib/System";
import { BufferedStream, FileMode, FileShare, FileStream, MemoryStream, SeekOrigin } from "tscorlib/System/IO";
import { Act, type Area, type Chance } from "../harness/index.js";
import { dotnetSwitch, inTemp, runOperation, SCRIPT_DECLARATIONS, type Operations } from "../harness/scripts.js";

const sample = (length: number) => Uint8Array.from({ length }, (_, index) => index + 1);
const declarations = `${SCRIPT_DECLARATIONS}
  static byte[] Sample(int length) => Enumerable.Range(1, length).Select(i => (byte)i).ToArray();`;

const STREAM: Operations = {
  can: ["Seq(s.CanRead, s.CanWrite, s.CanSeek)", (s) => [s.CanRead, s.CanWrite, s.CanSeek]],
  where: ["Seq((int)s.Length, (int)s.Position)", (s) => [s.Length, s.Position]],
  readByte: ["s.ReadByte()", (s) => s.ReadByte()],
  read: [
    "Do(() => { var b = new byte[9]; return Seq(s.Read(b, 1, n), b); })",
    (s, n, b = new Uint8Array(9)) => [s.Read(b, 1, n), b],
  ],
  readExactly: [
    "Do(() => { var b = new byte[9]; s.ReadExactly(b, 0, n); return b; })",
    (s, n, b = new Uint8Array(9)) => (s.ReadExactly(b, 0, n), b),
  ],
  "write!": ["s.Write(Sample(9), 1, n)", (s, n) => s.Write(sample(9), 1, n)],
  "writeByte!": ["s.WriteByte(200)", (s) => s.WriteByte(200)],
  "position!": ["s.Position = n", (s, n) => (s.Position = n)],
  seek: ["(int)s.Seek(n, SeekOrigin.Begin)", (s, n) => s.Seek(n, SeekOrigin.Begin)],
  skip: ["(int)s.Seek(n - 4, SeekOrigin.Current)", (s, n) => s.Seek(n - 4, SeekOrigin.Current)],
  seekEnd: ["(int)s.Seek(n - 6, SeekOrigin.End)", (s, n) => s.Seek(n - 6, SeekOrigin.End)],
  "setLength!": ["s.SetLength(n)", (s, n) => s.SetLength(n)],
  "flush!": ["s.Flush()", (s) => s.Flush()],
  copy: [
    "Do(() => { var to = new MemoryStream(); s.CopyTo(to); return to.ToArray(); })",
    (s, _, to = new MemoryStream()) => (s.CopyTo(to), to.ToArray()),
  ],
  "close!": ["s.Close()", (s) => s.Close()],
};

const MEMORY: Operations = {
  ...STREAM,
  capacity: ["s.Capacity", (s) => s.Capacity],
  "setCapacity!": ["s.Capacity = n", (s, n) => (s.Capacity = n)],
  buffer: ["s.GetBuffer().Length", (s) => s.GetBuffer().length],
};

function script(chance: Chance, operations: Operations): [string[], number[]] {
  const names = Object.keys(operations);
  const ops = chance.list(1, 9, () => chance.pick(chance.odds(0.8) ? names.filter((n) => n !== "close!") : names));
  return [ops, ops.map(() => chance.int(-1, 9))];
}

const dotnetRun = (operations: Operations) => `ops.Zip(ns, (op, n) => ${dotnetSwitch(operations)}).ToArray()`;
const run = (operations: Operations, s, ops, ns) => ops.map((op, i) => runOperation(operations, op, s, ns[i]));

export default {
  MemoryStream: {
    dotnet: `(int kind, string[] ops, int[] ns) => {
      var b = Sample(8);
      var s = kind switch { 0 => new MemoryStream(), 1 => new MemoryStream(3), 2 => new MemoryStream(b),
        3 => new MemoryStream(b, false), 4 => new MemoryStream(b, 2, 5), _ => new MemoryStream(b, 2, 5, true, true) };
      return Seq(${dotnetRun(MEMORY)}, s.ToArray(), b);
    }`,
    declarations,
    tscorlib(kind, ops, ns) {
      const b = sample(8);
      const s = new MemoryStream(...([[], [3], [b], [b, false], [b, 2, 5], [b, 2, 5, true, true]][kind] as []));
      return [run(MEMORY, s, ops, ns), s.ToArray(), b];
    },
    generate: (chance) => [chance.int(0, 5), ...script(chance, MEMORY)],
  },
  FileStream: {
    dotnet: `(bool exists, FileMode mode, int access, int size, string[] ops, int[] ns) => InTemp(d => {
      if (exists) File.WriteAllBytes(d + "/f", Sample(7));
      var s = new FileStream(d + "/f", mode, (FileAccess)access, FileShare.Read, size);
      return Seq(${dotnetRun(STREAM)}, Act(s.Close), File.ReadAllBytes(d + "/f"));
    })`,
    declarations,
    tscorlib: (exists, mode, access, size, ops, ns) =>
      inTemp((d) => {
        if (exists) writeFileSync(`${d}/f`, sample(7));
        const s = new FileStream(`${d}/f`, Enum.Parse(FileMode, mode), access, FileShare.Read, size);
        return [run(STREAM, s, ops, ns), Act(() => s.Close()), readFileSync(`${d}/f`)];
      }),
    generate: (chance) => [
      chance.odds(0.8),
      chance.pick([...Enum.GetNames(FileMode), "Open", "OpenOrCreate"]),
      chance.pick([1, 2, 3, 3]),
      chance.pick([0, 4, 4096, 4096]),
      ...script(chance, STREAM),
    ],
    recorded: 150,
  },
  BufferedStream: {
    dotnet: `(int size, string[] ops, int[] ns) => {
      var inner = new MemoryStream();
      inner.Write(Sample(7));
      inner.Position = 0;
      var s = new BufferedStream(inner, size);
      return Seq(${dotnetRun(STREAM)}, Act(s.Close), inner.ToArray());
    }`,
    declarations,
    tscorlib(size, ops, ns) {
      const inner = new MemoryStream();
      inner.Write(sample(7));
      inner.Position = 0;
      const s = new BufferedStream(inner, size);
      return [run(STREAM, s, ops, ns), Act(() => s.Close()), inner.ToArray()];
    },
    generate: (chance) => [chance.pick([1, 4, 4096]), ...script(chance, STREAM)],
    recorded: 60,
  },
  sharing: {
    dotnet: `(int[] first, int[] second) => InTemp(d => {
      File.WriteAllText(d + "/f", "");
      using var held = new FileStream(d + "/f", FileMode.Open, (FileAccess)first[0], (FileShare)first[1]);
      return Act(() => new FileStream(d + "/f", FileMode.Open, (FileAccess)second[0], (FileShare)second[1]).Close());
    })`,
    declarations,
    tscorlib: (first, second) =>
      inTemp((d) => {
        writeFileSync(`${d}/f`, "");
        const held = new FileStream(`${d}/f`, FileMode.Open, ...first);
        const outcome = Act(() => new FileStream(`${d}/f`, FileMode.Open, ...second).Close());
        held.Close();
        return outcome;
      }),
    generate: (chance) => chance.list(2, 2, () => [chance.int(1, 3), chance.pick([0, 0, 1, 2, 3, 4, 16])]),
    recorded: 60,
  },
} satisfies Area;
