import { seededIntegers } from "../random.js";

const COUNT = 100_000;

const texts = (units, decimals) => units.map((unit) => (unit / 10 ** decimals).toFixed(decimals));

/** big.js and decimal.js share their method names, apart from the one that rounds. */
function withPeer(Peer, round, cents, quantities, basisPoints) {
  const [prices, counts, rates] = [texts(cents, 2), quantities, texts(basisPoints, 4)].map((column) =>
    column.map((value) => new Peer(value)),
  );
  const one = new Peer(1);
  return () => {
    let total = new Peer(0);
    for (let i = 0; i < COUNT; i++) total = total.plus(round(prices[i].times(counts[i]).times(one.plus(rates[i]))));
    return total.toFixed(2);
  };
}

export default {
  target: 4,
  operations: COUNT,
  data() {
    const next = seededIntegers(1);
    const column = (limit) => Array.from({ length: COUNT }, () => 1 + next(limit));
    return [column(100_000), column(20), column(2500)];
  },
  contenders: {
    baseline(...columns) {
      const [prices, counts, rates] = columns.map((column) => column.map(BigInt));
      return () => {
        let total = 0n;
        for (let i = 0; i < COUNT; i++) {
          const exact = prices[i] * counts[i] * (10_000n + rates[i]);
          const cents = exact / 10_000n;
          const rest = exact % 10_000n;
          total += rest > 5000n || (rest === 5000n && (cents & 1n) === 1n) ? cents + 1n : cents;
        }
        return `${total / 100n}.${String(total % 100n).padStart(2, "0")}`;
      };
    },
    async tscorlib(cents, quantities, basisPoints) {
      const { Decimal } = await import("tscorlib/System");
      const [prices, counts, rates] = [texts(cents, 2), texts(quantities, 0), texts(basisPoints, 4)].map((column) =>
        column.map((text) => Decimal.Parse(text)),
      );
      return () => {
        let total = Decimal.Zero;
        for (let i = 0; i < COUNT; i++) {
          const gross = Decimal.Multiply(Decimal.Multiply(prices[i], counts[i]), Decimal.Add(Decimal.One, rates[i]));
          total = Decimal.Add(total, Decimal.Round(gross, 2));
        }
        return total.ToString();
      };
    },
    async "big.js"(...columns) {
      const { Big } = await import("big.js");
      return withPeer(Big, (value) => value.round(2, Big.roundHalfEven), ...columns);
    },
    async "decimal.js"(...columns) {
      const { Decimal } = await import("decimal.js");
      return withPeer(Decimal, (value) => value.toDecimalPlaces(2, Decimal.ROUND_HALF_EVEN), ...columns);
    },
  },
  dotnet: `(int[] cents, int[] quantities, int[] basisPoints) => {
    decimal[] Scaled(int[] units, byte scale) => units.Select(unit => new decimal(unit, 0, 0, false, scale)).ToArray();
    decimal[] prices = Scaled(cents, 2), counts = Scaled(quantities, 0), rates = Scaled(basisPoints, 4);
    return (Func<object>)(() => {
      decimal total = 0;
      for (int i = 0; i < prices.Length; i++) total += Math.Round(prices[i] * counts[i] * (1 + rates[i]), 2);
      return total.ToString();
    });
  }`,
};
