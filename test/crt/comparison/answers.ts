// Answers the cases with tscorlib, in the words of judge.cpp.
import * as crt from "tscorlib/crt";
import { ref, type Ref } from "tscorlib/language";
import * as std from "tscorlib/std";
import type { Case } from "./cases.js";

const bitsOf = (value: number): string =>
  Number.isNaN(value) ? "nan" : String(new BigUint64Array(Float64Array.of(value).buffer)[0]);

function print([format = "", type, value = ""]: Case): string {
  return crt.format(format, type === "text" ? value : type === "int64" ? BigInt(value) : Number(value));
}

function convert([name, text = "", radix]: Case): string {
  const end = ref("");
  crt.errno.value = 0;
  const result =
    name === "strtod" || name === "strtof"
      ? bitsOf(crt[name](text, end))
      : `${crt[name as "strtoll"](text, end, Number(radix))}${crt.errno.value === crt.ERANGE ? " range" : ""}`;
  return `${result} ${text.length - end.value.length}`;
}

function scan([text = "", format = "", ...types]: Case): string {
  const targets = types.map((type) => (type === "text" ? crt.chars(100) : ref(type === "int64" ? 0n : 0)));
  const count = crt.sscanf(text, format, ...targets);
  const shown = targets.map((target, i) => {
    if (target instanceof Int8Array) return crt.textOf(target);
    if (types[i] === "float" || types[i] === "double") return bitsOf(Number(target.value));
    return types[i] === "int" ? Number(target.value) | 0 : target.value;
  });
  return [count, ...shown].join("|");
}

const MANIPULATORS =
  /^(dec|hex|oct|left|right|internal|fixed|scientific|defaultfloat|boolalpha|uppercase|show\w+|no\w+)$/;

function manipulatorOf(name: string, value: string): std.Manipulator | undefined {
  if (name === "setw" || name === "setprecision") return std[name](Number(value));
  if (name === "setfill") return std.setfill(value);
  return MANIPULATORS.test(name) ? std[name as "dec"] : undefined;
}

const PRINTABLES: Record<string, (value: string) => std.Printable> = {
  int: Number,
  short: (value) => std.short((Number(value) << 16) >> 16),
  unsigned: (value) => std.unsigned(Number(value) >>> 0),
  int64: BigInt,
  double: (value) => std.double(Number(value)),
  bool: (value) => value === "1",
  text: String,
};

function write(fields: Case): string {
  const out = new std.ostringstream();
  for (let i = 0; i < fields.length; i += 2) {
    const [name = "", value = ""] = fields.slice(i);
    out.print(manipulatorOf(name, value) ?? PRINTABLES[name]!(value));
  }
  return out.str();
}

function after<T>(initial: T, read: (variable: Ref<T>) => unknown): T {
  const variable = ref(initial);
  read(variable);
  return variable.value;
}

function readsOf(input: std.istream): Record<string, () => unknown> {
  const buffer = crt.chars(4);
  const buffered = (stream: std.istream) => crt.textOf(buffer) + stream.gcount();
  return {
    int: () => after(7, (to) => input.readInt(to)),
    short: () => after(7, (to) => input.readInt(to, "short")),
    unsigned: () => after(7, (to) => input.readInt(to, "unsigned int")),
    int64: () => after(7n, (to) => input.readInt64(to)),
    double: () => bitsOf(after(7, (to) => input.readDouble(to))),
    float: () => bitsOf(after(7, (to) => input.readFloat(to))),
    bool: () => Number(after(true, (to) => input.readBool(to))),
    char: () => after(7, (to) => input.readChar(to)),
    string: () => after("old", (to) => input.readString(to)),
    line: () => after("old", (to) => std.getline(input, to, ",")),
    get: () => input.get(),
    peek: () => input.peek(),
    getline: () => buffered(input.getline(buffer, 4, ",")),
    getsome: () => buffered(input.get(buffer, 4, ",")),
    ignore: () => input.ignore(50, ",").gcount(),
    ws: () => void input.apply(std.ws),
    clear: () => input.clear(),
  };
}

function read([text, ...steps]: Case): string {
  const input = new std.istringstream(text);
  const reads = readsOf(input);
  let result = "";
  for (const step of steps) {
    const manipulator = manipulatorOf(step, "3");
    if (manipulator) input.apply(manipulator);
    else result += `${String(reads[step]!() ?? "")}${input.eof() ? " eof" : ""}${input.fail() ? " fail" : ""}|`;
  }
  return result;
}

export function answerOf([kind, ...fields]: Case): string {
  return { print, convert, scan, write, read }[kind as "print"](fields);
}
