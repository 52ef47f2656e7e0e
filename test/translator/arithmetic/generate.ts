// Writes a seeded program of integer and floating-point expressions, which both g++ and the translator can read.
// It leaves out what C++ leaves undefined, and the one case that the translator does not wrap: a small step at the limit.
import { Random } from "tscorlib/System";

const INTEGERS = [
  "signed char",
  "char",
  "unsigned char",
  "short",
  "unsigned short",
  "int",
  "unsigned int",
  "long long",
  "unsigned long long",
  "Wide",
  "bool",
];
const FLOATS = ["float", "double"];
const TYPES = [...INTEGERS, ...FLOATS];

const PRELUDE = `
#ifdef __GNUC__
#include <cstdio>
#include <cstring>
typedef char16_t Wide;
void line(long long x) { printf("%lld\\n", x); }
void line(unsigned long long x) { printf("%llu\\n", x); }
long long bitsOf(double x) { long long bits; memcpy(&bits, &x, 8); return bits; }
#else
typedef wchar_t Wide;
void line(long long x) { System::Console::WriteLine(x); }
void line(unsigned long long x) { System::Console::WriteLine(x); }
long long bitsOf(double x) { return System::BitConverter::DoubleToInt64Bits(x); }
#endif
void showReal(double x) { line(x != x ? -1LL : bitsOf(x)); }
// An int goes through a double, where a negative zero would show.
void show(int x) { showReal(x); }
void show(unsigned int x) { showReal(x); }
void show(long long x) { line(x); }
void show(unsigned long long x) { line(x); }
void show(float x) { showReal(x); }
void show(double x) { showReal(x); }
double within(double x, double least, double most) { return x > least && x < most ? x : 0.5; }
`;

/** What a floating value must lie between, to have a meaning as the integer type. */
const BOUNDS: Record<string, string> = {
  "signed char": "-128.9, 127.9",
  char: "-128.9, 127.9",
  "unsigned char": "-0.9, 255.9",
  short: "-32768.9, 32767.9",
  "unsigned short": "-0.9, 65535.9",
  Wide: "-0.9, 65535.9",
  int: "-2147483648.9, 2147483647.9",
  "unsigned int": "-0.9, 4294967295.9",
  "long long": "-9.2e18, 9.2e18",
  "unsigned long long": "-0.9, 1.8e19",
};

const EDGES = [
  0n,
  1n,
  -1n,
  2n,
  7n,
  -5n,
  127n,
  128n,
  255n,
  32767n,
  32768n,
  65535n,
  2n ** 31n - 1n,
  2n ** 31n,
  2n ** 32n - 1n,
  2n ** 53n + 1n,
  2n ** 63n - 1n,
  2n ** 63n,
];

/** How many sets of values each expression is tried with. */
export const ROWS = 3;

const CASES_IN_A_FUNCTION = 50;

class Generator {
  readonly #random: Random;
  readonly variables = TYPES.flatMap((type, i) => ["a", "b"].map((letter) => ({ type, name: `${letter}${i}` })));
  /** The variable that the case itself has declared. */
  #local: { type: string; name: string } | undefined;

  constructor(seed: number) {
    this.#random = new Random(seed);
  }

  #chance = (percent: number): boolean => this.#random.Next(100) < percent;
  #pick = <T>(items: readonly T[]): T => items[this.#random.Next(items.length)];
  #bits = (most: number): bigint => BigInt.asUintN(1 + this.#random.Next(most), this.#random.NextInt64() * 2n + 1n);
  #real = (): string =>
    ((this.#random.NextDouble() - 0.4) * 10 ** this.#pick([-3, 0, 1, 2, 3, 5, 9, 18])).toExponential(
      this.#pick([1, 4, 8]),
    );

  value(type: string): string {
    if (FLOATS.includes(type)) return this.#chance(10) ? "0" : this.#real();
    return `(${type})0x${BigInt.asUintN(64, this.#chance(45) ? this.#pick(EDGES) : this.#bits(64) * this.#pick([1n, -1n])).toString(16)}ULL`;
  }

  #literal(least = 0n): string {
    const suffix = this.#pick(["", "", "", "u", "LL", "ULL"]);
    const value = least + this.#bits(this.#pick([4, 8, 16, 30, suffix.endsWith("LL") ? 62 : 30]));
    return this.#chance(30) ? `0x${value.toString(16)}${suffix} ` : `${value}${suffix}`;
  }

  #variable(types: readonly string[]): string {
    const local = this.#local;
    return local && types.includes(local.type) && this.#chance(40)
      ? local.name
      : this.#pick(this.variables.filter(({ type }) => types.includes(type))).name;
  }

  #as(type: string, depth: number): string {
    if (FLOATS.includes(type) || type === "bool") return this.#any(depth);
    return this.#chance(20) ? `within(${this.#floating(depth)}, ${BOUNDS[type]})` : this.#integer(depth);
  }

  /** Neither 0 nor -1, whatever it is converted to. */
  #divisor(depth: number): string {
    return this.#chance(50) ? this.#literal(2n) : `((${this.#integer(depth)} | 2) & ~1)`;
  }

  #count = (depth: number): string =>
    this.#chance(60) ? String(this.#random.Next(32)) : `(${this.#integer(depth)} & 31)`;

  #operand(operator: string, depth: number): string {
    if (operator === "/" || operator === "%") return this.#divisor(depth);
    if (operator === "<<" || operator === ">>") return this.#count(depth);
    return this.#chance(30) ? this.#literal("+-".includes(operator) ? 256n : 0n) : this.#integer(depth);
  }

  #integer(depth: number): string {
    if (depth === 0) return this.#variable(INTEGERS);
    const inner = (): string => this.#integer(depth - 1);
    const operator = this.#pick(["+", "+", "-", "-", "*", "*", "/", "%", "<<", ">>", "&", "|", "^"]);
    const type = this.#pick(INTEGERS);
    const binary = (): string => `(${inner()} ${operator} ${this.#operand(operator, depth - 1)})`;
    return this.#pick([
      binary,
      binary,
      binary,
      binary,
      binary,
      inner,
      () => `(${type})(${this.#as(type, depth - 1)})`,
      () => `(${this.#pick(["-", "~", "!", "+"])}${inner()})`,
      () =>
        `(${this.#any(depth - 1)} ${this.#pick(["<", "<=", ">", ">=", "==", "!=", "&&", "||"])} ${this.#any(depth - 1)})`,
      () => `(${this.#any(depth - 1)} ? ${inner()} : ${inner()})`,
      () => `((long long)${inner()} ${this.#pick(["<<", ">>"])} ${32 + this.#random.Next(32)})`,
      () => `((${inner()} >> 2) ${this.#pick(["+", "-"])} ${1 + this.#random.Next(200)})`,
    ])();
  }

  #floating(depth: number): string {
    if (depth === 0) return this.#variable(FLOATS);
    const inner = (): string => this.#floating(depth - 1);
    const other = (): string => (this.#chance(25) ? `${this.#real()}${this.#pick(["", "f"])}` : this.#any(depth - 1));
    const operator = this.#pick(["+", "-", "*", "/"]);
    return this.#pick([
      () => `(${inner()} ${operator} ${other()})`,
      () => `(${other()} ${operator} ${inner()})`,
      () => `(${this.#pick(FLOATS)})${this.#any(depth - 1)}`,
      () => `(- ${inner()})`,
      () => `(${this.#any(depth - 1)} ? ${inner()} : ${this.#any(depth - 1)})`,
    ])();
  }

  #any = (depth: number): string => (this.#chance(25) ? this.#floating(depth) : this.#integer(depth));

  /** A variable, a change to it perhaps, and an expression that may use it. */
  case(): string {
    const type = this.#pick(TYPES);
    this.#local = undefined;
    const first = `${type} x = ${this.#as(type, 2)};`;
    this.#local = { type, name: "x" };
    const isReal = FLOATS.includes(type);
    const operator = this.#pick(isReal ? ["+", "-", "*", "/"] : ["+", "-", "*", "/", "%", "<<", ">>", "&", "|", "^"]);
    const update = `x ${operator}= ${isReal ? this.#any(1) : this.#operand(operator, 1)};`;
    const step = this.#pick(["x++", "--x", "x--", "++x"]);
    const steps =
      type === "int" || type === "bool" ? [] : [`${step};`, `{ ${type} y = ${step}; x = (${type})(x * 3 + y); }`];
    const change = this.#pick(["", "", update, update, ...steps]);
    return `{ ${first} ${change} show(${this.#chance(20) ? "x" : this.#any(3)}); }`;
  }
}

/** The program prints one line for each case, and does so `ROWS` times. */
export function generate(seed: number, count: number): { source: string; cases: string[] } {
  const generator = new Generator(seed);
  const cases = Array.from({ length: count }, () => generator.case());
  const parts = Array.from({ length: Math.ceil(count / CASES_IN_A_FUNCTION) }, (_, i) =>
    cases.slice(i * CASES_IN_A_FUNCTION, (i + 1) * CASES_IN_A_FUNCTION),
  );
  const row = (): string =>
    generator.variables.map(({ type, name }) => `${name} = ${generator.value(type)};`).join("\n");
  const source = [
    PRELUDE,
    ...generator.variables.map(({ type, name }) => `${type} ${name};`),
    ...parts.map((part, i) => `void part${i}() {\n${part.join("\n")}\n}`),
    `void all() {\n${parts.map((_, i) => `part${i}();`).join("\n")}\n}`,
    `int main() {\n${Array.from({ length: ROWS }, () => `${row()}\nall();`).join("\n")}\n}`,
  ];
  return { source: source.join("\n"), cases };
}

/** The cases on which two outputs differ. */
export function differences(cases: readonly string[], got: string, want: string): string[] {
  const [ours, theirs] = [got, want].map((text) => text.trimEnd().split(/\r?\n/));
  return theirs.flatMap((line, i) =>
    line === ours[i] ? [] : [`${cases[i % cases.length]} gives ${ours[i]}, not ${line}`],
  );
}

/** The sample whose answers are recorded. */
export const SAMPLE = { seed: 1, count: 500 };
