import { COUNT, dayjsWith, unixSeconds } from "../dates.js";

const PATTERN = "yyyy-MM-dd HH:mm:ss";

const checksum = (texts, secondOf) => () => {
  let sum = 0;
  for (let i = 0; i < texts.length; i++) sum += secondOf(texts[i]);
  return sum;
};

function parseByHand(text) {
  const match = /^(\d{4})-(\d\d)-(\d\d) (\d\d):(\d\d):(\d\d)$/.exec(text);
  if (!match) throw new Error(`Not a date: ${text}`);
  const [year, month, day, hour, minute, second] = [+match[1], +match[2], +match[3], +match[4], +match[5], +match[6]];
  const isLeap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  const lastDay = month === 2 ? 28 + isLeap : 30 + ((month + (month >> 3)) & 1);
  if (month < 1 || month > 12 || day < 1 || day > lastDay || hour > 23 || minute > 59 || second > 59)
    throw new Error(`No such date: ${text}`);
  return Date.UTC(year, month - 1, day, hour, minute, second);
}

export default {
  target: 0.8,
  operations: COUNT,
  data: () => [unixSeconds().map((s) => new Date(s * 1000).toISOString().slice(0, 19).replace("T", " "))],
  contenders: {
    baseline: (texts) => checksum(texts, (text) => ((parseByHand(text) / 1000) | 0) % 60),
    async tscorlib(texts) {
      const { DateTime } = await import("tscorlib/System");
      const { CultureInfo } = await import("tscorlib/System/Globalization");
      return checksum(texts, (text) => DateTime.ParseExact(text, PATTERN, CultureInfo.InvariantCulture).Second);
    },
    async dayjs(texts) {
      const dayjs = await dayjsWith("utc", "customParseFormat");
      return checksum(texts, (text) => dayjs.utc(text, "YYYY-MM-DD HH:mm:ss", true).second());
    },
  },
  dotnet: `(string[] texts) => (Func<object>)(() => {
    int sum = 0;
    foreach (var text in texts) sum += DateTime.ParseExact(text, "${PATTERN}", CultureInfo.InvariantCulture).Second;
    return sum;
  })`,
};
