import { COUNT, dayjsWith, unixSeconds } from "../dates.js";

const PATTERN = "yyyy-MM-dd HH:mm:ss";

/** Reads a character of each text, so that none is left as an unjoined rope. */
const checksum = (dates, format) => () => {
  let sum = 0;
  for (let i = 0; i < dates.length; i++) sum += format(dates[i]).charCodeAt(i % 19);
  return sum;
};

export default {
  target: 1.1,
  operations: COUNT,
  data: () => [unixSeconds()],
  contenders: {
    baseline(seconds) {
      const two = (n) => (n < 10 ? `0${n}` : n);
      return checksum(
        seconds.map((s) => new Date(s * 1000)),
        (d) =>
          `${d.getUTCFullYear()}-${two(d.getUTCMonth() + 1)}-${two(d.getUTCDate())} ${two(d.getUTCHours())}:${two(d.getUTCMinutes())}:${two(d.getUTCSeconds())}`,
      );
    },
    async tscorlib(seconds) {
      const { DateTime } = await import("tscorlib/System");
      return checksum(
        seconds.map((s) => DateTime.UnixEpoch.AddSeconds(s)),
        (d) => d.ToString(PATTERN),
      );
    },
    async dayjs(seconds) {
      const dayjs = await dayjsWith("utc");
      return checksum(
        seconds.map((s) => dayjs.utc(s * 1000)),
        (d) => d.format("YYYY-MM-DD HH:mm:ss"),
      );
    },
  },
  dotnet: `(int[] seconds) => {
    var dates = seconds.Select(s => DateTime.UnixEpoch.AddSeconds(s)).ToArray();
    return (Func<object>)(() => {
      int sum = 0;
      for (int i = 0; i < dates.Length; i++) sum += dates[i].ToString("${PATTERN}")[i % 19];
      return sum;
    });
  }`,
};
