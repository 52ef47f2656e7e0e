import { seededIntegers } from "../random.js";

const COUNT = 100_000;

/** Divides every pair, and prints a sample of the quotients to 15 decimals, on which all contenders agree. */
function divideAll(dividends, divisors, divide, print) {
  const quotients = new Array(1024);
  return () => {
    for (let i = 0; i < COUNT; i++) quotients[i & 1023] = divide(dividends[i], divisors[i]);
    return quotients.slice(0, 8).map(print).join();
  };
}

const amounts = (cents, parse) => cents.map((units) => parse((units / 100).toFixed(2)));

export default {
  target: 2.5,
  operations: COUNT,
  data() {
    const next = seededIntegers(1);
    const column = (limit) => Array.from({ length: COUNT }, () => 1 + next(limit));
    return [column(10_000_000), column(100_000)];
  },
  contenders: {
    baseline(dividends, divisors) {
      const unit = 10n ** 28n;
      function divide(a, b) {
        const scaled = a * unit;
        const quotient = scaled / b;
        const twiceRest = 2n * (scaled % b);
        return twiceRest > b || (twiceRest === b && (quotient & 1n) === 1n) ? quotient + 1n : quotient;
      }
      const print = (quotient) =>
        String((quotient + 5n * 10n ** 12n) / 10n ** 13n)
          .padStart(16, "0")
          .replace(/\d{15}$/, ".$&");
      return divideAll(dividends.map(BigInt), divisors.map(BigInt), divide, print);
    },
    async tscorlib(dividends, divisors) {
      const { Decimal } = await import("tscorlib/System");
      const [a, b] = [amounts(dividends, Decimal.Parse), amounts(divisors, Decimal.Parse)];
      return divideAll(a, b, Decimal.Divide, (quotient) => quotient.ToString("F15"));
    },
    async "decimal.js"(dividends, divisors) {
      const Decimal = (await import("decimal.js")).Decimal.clone({ precision: 28 });
      const [a, b] = [amounts(dividends, Decimal), amounts(divisors, Decimal)];
      return divideAll(
        a,
        b,
        (x, y) => x.dividedBy(y),
        (quotient) => quotient.toFixed(15),
      );
    },
  },
  dotnet: `(int[] dividends, int[] divisors) => {
    decimal[] Amounts(int[] cents) => cents.Select(units => new decimal(units, 0, 0, false, 2)).ToArray();
    decimal[] a = Amounts(dividends), b = Amounts(divisors), quotients = new decimal[1024];
    return (Func<object>)(() => {
      for (int i = 0; i < a.Length; i++) quotients[i & 1023] = a[i] / b[i];
      return string.Join(",", quotients.Take(8).Select(quotient => quotient.ToString("F15")));
    });
  }`,
};
