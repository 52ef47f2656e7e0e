/** The greatest length up to `limit` for which `fits` holds, given that it holds for every shorter one. */
export function longestFitting(limit: number, fits: (length: number) => boolean): number {
  // Doubling first keeps the cost in step with the answer, however long the input is.
  let [good, bad] = [0, 1];
  while (bad <= limit && fits(bad)) [good, bad] = [bad, bad === limit ? limit + 1 : Math.min(bad * 2, limit)];
  while (bad - good > 1) {
    const middle = (good + bad) >>> 1;
    if (fits(middle)) good = middle;
    else bad = middle;
  }
  return good;
}
