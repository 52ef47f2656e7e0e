import { ConsoleColor, ConsoleKey, Enum, Environment } from "tscorlib/System";
import { StringReader, StringWriter, TextReader, TextWriter } from "tscorlib/System/IO";
import { Act, culture, CULTURES, Try, type Area, type Chance } from "../harness/index.js";

const declarations = `
  class OneByOne(string text) : TextReader {
    int at;
    public override int Peek() => at < text.Length ? text[at] : -1;
    public override int Read() => at < text.Length ? text[at++] : -1;
  }
  class Recorder : TextWriter {
    public List<char> Calls = new();
    public override Encoding Encoding => null;
    public override void Write(char value) => Calls.Add(value);
  }`;

class OneByOne extends TextReader {
  at = 0;
  constructor(readonly text: string) {
    super();
  }
  Peek() {
    return this.at < this.text.length ? this.text.charCodeAt(this.at) : -1;
  }
  Read() {
    return this.at < this.text.length ? this.text.charCodeAt(this.at++) : -1;
  }
}

class Recorder extends TextWriter {
  calls: string[] = [];
  Encoding = null;
  Write(value: string) {
    this.calls.push(value);
  }
}

/** Steps on a reader `r` or a writer `w`, which are spelled alike in both languages. */
const READS = ["r.Peek()", "r.Read()", "r.ReadLine()", "r.ReadToEnd()", "r.Read(b, i, n)", "r.ReadBlock(b, i, n)"];
const WRITES = [
  "w.Write(s)",
  "w.WriteLine(s)",
  "w.WriteLine()",
  "w.Write(x)",
  "w.WriteLine(x > 0)",
  "w.Write(s, x)",
  "w.WriteLine(s, n, x)",
  "w.Write(b)",
  "w.WriteLine(b, i, n)",
  "w.NewLine = s",
  "w.Flush()",
  "w.Close()",
];

const steps = (chance: Chance, count: number) => chance.list(1, 6, () => chance.int(0, count - 1));
const members = (type) =>
  Enum.GetNames(type)
    .map((name) => `${name}=${Enum.Parse(type, name).value}`)
    .sort();

export default {
  readers: {
    dotnet: `(bool own, string text, int i, int n, int[] steps) => { TextReader r = own ? new OneByOne(text) : new StringReader(text);
      var b = "....".ToCharArray(); var all = new Func<object>[] { ${READS.map((step) => `() => ${step}`)}, () => Act(r.Close) };
      return Seq(steps.Select(step => Try(all[step])).ToArray(), b); }`,
    declarations,
    tscorlib(own, text, i, n, steps) {
      const [r, b] = [own ? new OneByOne(text) : new StringReader(text), [..."...."]];
      const all = [
        ...READS.map((step) => new Function("r", "b", "i", "n", `return ${step}`)),
        () => Act(() => r.Close()),
      ];
      return [steps.map((step) => Try(() => all[step](r, b, i, n))), b];
    },
    generate: (chance) => [
      chance.odds(0.5),
      chance.text(["a", "bc", "\r", "\n", "\r\n", "\u2028", "\0"], 0, 7),
      chance.int(-1, 3),
      chance.int(-1, 3),
      steps(chance, READS.length + 1),
    ],
    recorded: 150,
  },

  writers: {
    dotnet: `(CultureInfo c, string s, double x, int i, int n, int[] steps) => { TextWriter w = c == null ? new Recorder() : new StringWriter(c);
      var b = "wxyz".ToCharArray(); var all = new Action[] { ${WRITES.map((step) => `() => ${step}`)} };
      return Seq(steps.Select(step => Act(all[step])).ToArray(), w is Recorder recorder ? recorder.Calls : w.ToString()); }`,
    declarations,
    tscorlib(c, s, x, i, n, steps) {
      const w = c === null ? new Recorder() : new StringWriter(culture(c));
      const all = WRITES.map((step) => new Function("w", "s", "x", "b", "i", "n", step));
      return [steps.map((step) => Act(() => all[step](w, s, x, [..."wxyz"], i, n))), w.calls ?? w.ToString()];
    },
    generate: (chance) => [
      chance.odds(0.4) ? null : chance.pick(CULTURES),
      chance.pick([null, "", "{", "a{0}", "{0,4:N1}|", "{{}}", "{1}"]),
      chance.pick([-1.5, 1234.25]),
      chance.int(-1, 3),
      chance.int(-1, 3),
      steps(chance, WRITES.length),
    ],
    recorded: 150,
  },

  ExpandEnvironmentVariables: {
    dotnet: `(string text) => { Environment.SetEnvironmentVariable("PROBE", "%TZ%"); return Environment.ExpandEnvironmentVariables(text); }`,
    tscorlib(text) {
      Environment.SetEnvironmentVariable("PROBE", "%TZ%");
      return Environment.ExpandEnvironmentVariables(text);
    },
    cases: [[null], ["%toString%"]],
    generate: (chance) => [chance.text(["%", "%", "PROBE", "%PROBE%", "probe", "TZ", "$"], 0, 7)],
    recorded: 50,
  },

  enums: {
    dotnet: `() => new[] { typeof(ConsoleColor), typeof(ConsoleKey), typeof(Environment.SpecialFolder), typeof(Environment.SpecialFolderOption) }
      .Select(type => Enum.GetNames(type).Select(name => $"{name}={(int)Enum.Parse(type, name)}").Order(StringComparer.Ordinal))`,
    tscorlib: () => [ConsoleColor, ConsoleKey, Environment.SpecialFolder, Environment.SpecialFolderOption].map(members),
    cases: [[]],
  },
} satisfies Area;
