// What the rows about dates share.
import { seededIntegers } from "./random.js";

export const COUNT = 100_000;

/** Instants from 1970 to 2033, in seconds. */
export function unixSeconds() {
  const next = seededIntegers(1);
  return Array.from({ length: COUNT }, () => next(23_000) * 86_400 + next(86_400));
}

export async function dayjsWith(...plugins) {
  const { default: dayjs } = await import("dayjs");
  for (const name of plugins) dayjs.extend((await import(`dayjs/plugin/${name}.js`)).default);
  return dayjs;
}
