import { seededIntegers } from "../random.js";

const COUNT = 200_000;

const records = (cities, quantities, prices) =>
  cities.map((city, i) => ({ city, quantity: quantities[i], price: prices[i] }));

const report = (totals) => totals.map(({ city, total }) => `${city}=${total}`).join();

export default {
  target: 6,
  operations: COUNT,
  data() {
    const next = seededIntegers(1);
    const column = (make) => Array.from({ length: COUNT }, make);
    return [column(() => `city ${next(100)}`), column(() => next(10)), column(() => next(1000))];
  },
  contenders: {
    baseline(...columns) {
      const orders = records(...columns);
      return () => {
        const totals = new Map();
        for (const { city, quantity, price } of orders)
          if (quantity > 2) totals.set(city, (totals.get(city) ?? 0) + quantity * price);
        return report(Array.from(totals, ([city, total]) => ({ city, total })).sort((a, b) => a.total - b.total));
      };
    },
    async tscorlib(...columns) {
      const { Enumerable } = await import("tscorlib/System/Linq");
      const orders = records(...columns);
      return () =>
        report(
          Enumerable.from(orders)
            .Where((order) => order.quantity > 2)
            .Select((order) => ({ city: order.city, amount: order.quantity * order.price }))
            .GroupBy((sale) => sale.city)
            .Select((sales) => ({ city: sales.Key, total: sales.Sum((sale) => sale.amount) }))
            .OrderBy((row) => row.total)
            .ToArray(),
        );
    },
    async linq(...columns) {
      const { default: Enumerable } = await import("linq");
      const orders = records(...columns);
      return () =>
        report(
          Enumerable.from(orders)
            .where((order) => order.quantity > 2)
            .select((order) => ({ city: order.city, amount: order.quantity * order.price }))
            .groupBy((sale) => sale.city)
            .select((sales) => ({ city: sales.key(), total: sales.sum((sale) => sale.amount) }))
            .orderBy((row) => row.total)
            .toArray(),
        );
    },
  },
  dotnet: `(string[] cities, int[] quantities, int[] prices) => {
    var orders = cities.Select((city, i) => new { city, quantity = quantities[i], price = prices[i] }).ToArray();
    return (Func<object>)(() => string.Join(",", orders
      .Where(order => order.quantity > 2)
      .Select(order => new { order.city, amount = order.quantity * order.price })
      .GroupBy(sale => sale.city)
      .Select(sales => new { city = sales.Key, total = sales.Sum(sale => sale.amount) })
      .OrderBy(row => row.total)
      .Select(row => $"{row.city}={row.total}")));
  }`,
};
