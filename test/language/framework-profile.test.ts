// The expected values are Mono 6.8's, whose Hashtable is the Framework's own.
import { box, configure } from "tscorlib/language";
import {
  Byte,
  Double,
  Exception,
  FormatException,
  Int16,
  Int32,
  Int64,
  Single,
  String,
  UInt32,
  UInt64,
} from "tscorlib/System";
import { Hashtable } from "tscorlib/System/Collections";
import { CultureInfo } from "tscorlib/System/Globalization";
import { afterAll, beforeAll, expect, test } from "vitest";
import { seededIntegers } from "../../bench/random.js";

const defaults = configure();
beforeAll(() => configure({ profile: "framework" }));
afterAll(() => configure(defaults));

const orderOf = (keys: unknown[]) => [
  ...keys.reduce((table: Hashtable, key) => (table.Add(key, 0), table), new Hashtable()).Keys,
];

test("a Hashtable has the Framework's order", () => {
  expect(String.GetHashCode("Hello")).toBe(-694847);
  expect(orderOf([1, 2, 3, 4, 5])).toEqual([5, 4, 3, 2, 1]);
  expect(orderOf(["First", "Second", "Third"])).toEqual(["Third", "First", "Second"]);
});

test("it keeps that order through growth, removal, clearing and copying", () => {
  const below = seededIntegers(1);
  const digestOf = (table: Hashtable<number, number>) =>
    [...table.Keys].reduce((hash, key) => (Math.imul(hash, 31) + key) | 0, 0);
  const digests = Array.from({ length: 60 }, (_, round) => {
    const capacity = round % 3 === 0 ? 0 : below(40);
    const table = new Hashtable<number, number>(capacity, round % 4 === 0 ? (1 + below(10)) / 10 : 1);
    const steps = below(round < 50 ? 60 : 900);
    const range = round % 2 === 0 ? 200 : 2_000_000_000;
    const keys: number[] = [];
    for (let step = 0; step < steps; step++) {
      const choice = below(100);
      if (choice < 70 || keys.length === 0) {
        keys.push(below(range) - range / 4);
        table.set_Item(keys.at(-1), step);
      } else if (choice < 99) table.Remove(keys[below(keys.length)]);
      else if (round % 5 === 0) table.Clear();
    }
    return [table, table.Clone(), new Hashtable(table)].map(digestOf);
  });
  expect(digests.flat()).toEqual([
    1456553094, -124436836, -124436836, 971285477, 971285477, 971285477, -262634676, -2133420682, -2133420682,
    310431612, 922478698, 922478698, 327263832, 829707412, 829707412, 417333323, 436858653, 436858653, -1143312186,
    -1667377766, -1667377766, -1333240319, -680620213, -680620213, -874664925, 220446943, 220446943, -1740412973,
    1096225909, 1096225909, 1187526225, -1403678647, -1403678647, 1710959574, 992994178, 992994178, 364400804,
    676205438, 676205438, -1800376060, -919088782, -919088782, 3366, 3546, 3546, -1105633654, -2040361332, -2040361332,
    -300359562, -277078254, -277078254, -2068585689, 219835239, 219835239, 1013653249, -1144060929, -1144060929,
    -1993783258, 1787783258, 1787783258, -483388100, 952020840, 952020840, 1530514755, -608662051, -608662051, -20, -20,
    -20, 1010014849, -1675139479, -1675139479, -1989152047, 148094339, 148094339, 662815467, -1605775871, -1605775871,
    -1666369610, 1135480104, 1135480104, 47192046, 1478507726, 1478507726, 33429553, -1132352583, -1132352583,
    -1734288314, -1569054706, -1569054706, 1165874394, 70533548, 70533548, -855985330, 423918616, 423918616, 428892286,
    1886838900, 1886838900, 256033055, 727252241, 727252241, 1090584117, -1618116663, -1618116663, 1700892261,
    1478985551, 1478985551, 1782484741, -912401873, -912401873, 0, 0, 0, 1431175978, 1125014488, 1125014488, -604942963,
    -512738799, -512738799, 1856508234, -1196882606, -1196882606, -91964245, 1745768633, 1745768633, -1341013582,
    -2144057462, -2144057462, 1391256064, 1714302274, 1714302274, 891529313, -84480837, -84480837, 199123889,
    1805855617, 1805855617, -1655556807, -166104329, -166104329, -289365158, -1002446622, -1002446622, -1633648077,
    -593400023, -593400023, -167271369, 413941249, 413941249, -1747161087, 1090392049, 1090392049, -181836813,
    973915733, 973915733, 194088053, -786728335, -786728335, -101865576, 482250416, 482250416, 8502907, -1797702079,
    -1797702079, -144086189, 702399597, 702399597, 1362870331, -1111948215, -1111948215, 1902835590, 1046734396,
    1046734396, -671892629, 872474495, 872474495, -1098827627, -233322279, -233322279,
  ]);
});

test("the culture is en-US where the environment names none", () => {
  expect(CultureInfo.CurrentCulture.Name).toBe("en-US");
  expect(String.Format("{0:C}", -1.5)).toBe("($1.50)");
});

test.each([
  [1e10, "-2147483648 1410065408 0 0 10000000000 10000000000"],
  [-1e10, "-2147483648 2884901888 0 0 -10000000000 18446744063709551616"],
  [NaN, "-2147483648 0 0 0 -9223372036854775808 0"],
  [-1.5, "-1 4294967295 -1 255 -1 18446744073709551615"],
  [70000.7, "70000 70000 4464 112 70000 70000"],
  [1e19, "-2147483648 0 0 0 -9223372036854775808 10000000000000000000"],
  [-1e30, "-2147483648 0 0 0 -9223372036854775808 9223372036854775808"],
  [Infinity, "-2147483648 0 0 0 -9223372036854775808 0"],
])("%d is cast as by x86", (value, results) => {
  const types = [Int32, UInt32, Int16, Byte, Int64, UInt64];
  expect(types.map((type) => type.CreateTruncating(box(value, Double))).join(" ")).toBe(results);
});

test("an inner exception starts on the line of the outer one", () => {
  expect(new Exception("b", new FormatException("a")).ToString()).toMatch(
    /^System.Exception: b ---> System.FormatException: a\r\n/,
  );
});

test("a half after the last reliable digit rounds away from zero", () => {
  expect(Double.ToString(-195050946118850.5, "0.00;(0.00)")).toBe("(195050946118851.00)");
  expect(Double.ToString(195050946118850.5)).toBe("195050946118851");
  expect(Single.ToString(1234566.5, "F1")).toBe("1234567.0");
});
