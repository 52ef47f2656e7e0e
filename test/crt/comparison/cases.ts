// Seeded cases for printf, strtod, scanf and the streams. They keep to what the standards decide: no `long`, whose width
// differs, no flag that a conversion leaves undefined, and no input that C libraries read differently, such as `0x` alone.
import fc from "fast-check";

export type Case = string[];

const oneOf = (words: string) => fc.constantFrom(...words.split(" "));
const maybe = (part: fc.Arbitrary<string>) => fc.oneof(fc.constant(""), part);
const joined = (...parts: fc.Arbitrary<string>[]) => fc.tuple(...parts).map((each) => each.join(""));
const number = (min: number, max: number) => fc.integer({ min, max }).map(String);
const some = (units: string, maxLength: number, minLength = 0) =>
  fc.string({ unit: fc.constantFrom(...units), minLength, maxLength });
const literal = fc.constant;

const int = fc.oneof(number(-20, 300), number(-(2 ** 31), 2 ** 31 - 1));
const int64 = fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n).map(String);
const double = fc
  .oneof(
    fc.double(),
    fc.tuple(fc.integer(), fc.integer({ min: -14, max: 8 })).map(([digits, power]) => Number(`${digits}e${power}`)),
    // Exact ties.
    fc.tuple(fc.integer({ min: -9999, max: 9999 }), fc.nat(8)).map(([top, halvings]) => top / 2 ** halvings),
    fc.constantFrom(0, -0, 9.9999995, 99999.95, 0.0001, 1e5, 1e6, Infinity, -Infinity),
  )
  .map((value) => (Object.is(value, -0) ? "-0" : String(value)));
const word = some("abcXYZ09.", 8);

const conversion = (
  flags: string,
  ending: fc.Arbitrary<string>,
  precision = maybe(joined(literal("."), maybe(number(0, 25)))),
) => joined(literal("<%"), some(flags, 3), maybe(number(1, 22)), precision, ending, literal(">"));

const print = fc.oneof(
  fc.tuple(conversion("-+ 0", joined(fc.constantFrom("", "h", "hh"), oneOf("d i u"))), literal("int"), int),
  fc.tuple(conversion("-#0", joined(fc.constantFrom("", "h", "hh"), oneOf("o x X"))), literal("int"), int),
  fc.tuple(conversion("-+0", oneOf("lld llu llx llo")), literal("int64"), int64),
  { weight: 4, arbitrary: fc.tuple(conversion("-+ #0", oneOf("f F e E g G lf")), literal("double"), double) },
  fc.tuple(conversion("-+ #0", oneOf("a A"), joined(literal("."), number(0, 16))), literal("double"), double),
  fc.tuple(conversion("-", literal("s")), literal("text"), word),
  fc.tuple(conversion("-", literal("c"), literal("")), literal("int"), number(32, 126)),
);

const sign = fc.constantFrom("", "", "-", "+");
const digits = (most: number) => some("0123456789", most, 1);
const integerText = joined(
  sign,
  fc.oneof(digits(4), digits(22), joined(oneOf("0x 0X"), some("0123456789abcDEF", 17, 1))),
);
const decimalText = joined(
  sign,
  fc.oneof(digits(25), joined(digits(9), literal("."), maybe(digits(25))), joined(literal("."), digits(9))),
  maybe(joined(oneOf("e E"), sign, fc.oneof(number(0, 45), number(290, 340)))),
);
const hexText = joined(
  sign,
  literal("0x"),
  some("0123456789aF", 5, 1),
  maybe(oneOf(". .8 .0c")),
  maybe(joined(oneOf("p P"), sign, number(0, 1100))),
);
const floatText = fc.oneof(decimalText, decimalText, double, hexText, joined(sign, oneOf("inf INFINITY nan")));
const noise = some("01.9e+-xin ,", 6);

const convert = fc.oneof(
  fc.tuple(oneOf("strtod strtod strtof"), joined(some(" ", 1), fc.oneof(floatText, floatText, noise), maybe(noise))),
  fc.tuple(
    oneOf("strtoll strtoull"),
    joined(some(" ", 1), fc.oneof(integerText, noise), maybe(word)),
    oneOf("0 0 2 8 10 16 36"),
  ),
);

/** A conversion, the type of its target, and input for it. */
const scanned = fc.oneof(
  fc.tuple(
    oneOf("%d %3d %i %u %o %x %*d%d"),
    literal("int"),
    fc.oneof(int, joined(sign, digits(7)), oneOf("0x1F 017 q -")),
  ),
  fc.tuple(oneOf("%hd %2hd"), literal("short"), number(-32768, 32767)),
  fc.tuple(oneOf("%lld %lli"), literal("int64"), int64),
  fc.tuple(oneOf("%f %g"), literal("float"), fc.oneof(floatText, oneOf("q . -"))),
  fc.tuple(oneOf("%lf %le"), literal("double"), floatText),
  fc.tuple(oneOf("%s %3s %c %[a-c] %[^,] %2[]0-9X] %*s%s"), literal("text"), word),
  fc.tuple(literal("%n"), literal("int"), literal("")),
);

const separator = fc.constantFrom([" ", " "], ["", "  "], [",", ","], [" ,", " , "], [",", ";"], ["%%", " %"]);

const scan = fc
  .array(fc.tuple(scanned, separator), { minLength: 1, maxLength: 3 })
  .map((parts) => [
    parts.map(([[, , text], [, after]]) => text + after).join(""),
    parts.map(([[format], [after]]) => format + after).join(""),
    ...parts.map(([[, type]]) => type),
  ]);

const manipulator = fc.oneof(
  fc.tuple(oneOf("dec hex oct left right internal fixed scientific defaultfloat boolalpha"), literal("")),
  fc.tuple(oneOf("showbase showpoint showpos noshowpos uppercase"), literal("")),
  fc.tuple(oneOf("setw setw setprecision"), number(0, 20)),
  fc.tuple(literal("setfill"), oneOf("0 * .")),
);

const item = fc.oneof(
  fc.tuple(oneOf("int unsigned short"), int),
  fc.tuple(literal("int64"), int64),
  { weight: 3, arbitrary: fc.tuple(literal("double"), double) },
  fc.tuple(literal("bool"), oneOf("0 1")),
  fc.tuple(literal("text"), word),
);

const write = fc
  .array(fc.tuple(fc.array(manipulator, { maxLength: 5 }), item), { minLength: 1, maxLength: 3 })
  .map((steps) => steps.flat(3));

const READS =
  "int int short unsigned int64 double double float bool char string line get peek getline getsome ignore ws";

const read = fc
  .tuple(
    fc.array(
      joined(
        fc.oneof(int, integerText, decimalText, word, oneOf("true false 0 1 1e - .")),
        fc.constantFrom(" ", " ", ",", ""),
      ),
      { maxLength: 4 },
    ),
    fc.array(oneOf(`${READS} clear clear hex oct boolalpha noskipws setw`), { minLength: 1, maxLength: 6 }),
  )
  .map(([tokens, steps]) => [tokens.join(""), ...steps]);

/** As many of each kind. */
export function casesOf(seed: number, count: number): Case[] {
  const kinds: Record<string, fc.Arbitrary<string[]>> = { print, convert, scan, write, read };
  return Object.entries(kinds).flatMap(([kind, fields]) =>
    fc.sample(fields, { seed, numRuns: count / 5 }).map((each) => [kind, ...each]),
  );
}
