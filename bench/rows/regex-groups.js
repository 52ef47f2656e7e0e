import { seededIntegers } from "../random.js";

const COUNT = 50_000;
const REQUEST = String.raw`^(?<host>\S+) \S+ \S+ \[(?<time>[^\]]+)\] "(?<method>\w+) (?<path>\S+) [^"]*" (?<status>\d{3}) (?<size>\d+)$`;

export default {
  target: 1.6,
  operations: COUNT,
  data() {
    const next = seededIntegers(1);
    const line = () =>
      `10.${next(256)}.${next(256)}.${next(256)} - - [${10 + next(18)}/Sep/2003:${10 + next(14)}:${10 + next(50)}:00 +0000] ` +
      `"${next(4) === 0 ? "POST" : "GET"} /items/${next(100_000)} HTTP/1.1" ${[200, 304, 404][next(3)]} ${next(50_000)}`;
    return [Array.from({ length: COUNT }, line), REQUEST];
  },
  contenders: {
    baseline(lines, pattern) {
      const request = new RegExp(pattern);
      return () => {
        let length = 0;
        for (const line of lines) {
          const { groups } = request.exec(line);
          length += groups.host.length + groups.path.length + groups.size.length;
        }
        return length;
      };
    },
    async tscorlib(lines, pattern) {
      const { Regex } = await import("tscorlib/System/Text/RegularExpressions");
      const request = new Regex(pattern);
      return () => {
        let length = 0;
        for (const line of lines) {
          const groups = request.Match(line).Groups;
          length += groups.get_Item("host").Value.length;
          length += groups.get_Item("path").Value.length;
          length += groups.get_Item("size").Value.length;
        }
        return length;
      };
    },
  },
  dotnet: `(string[] lines, string pattern) => {
    var request = new Regex(pattern);
    return (Func<object>)(() => {
      var length = 0;
      foreach (var line in lines) {
        var groups = request.Match(line).Groups;
        length += groups["host"].Value.Length + groups["path"].Value.Length + groups["size"].Value.Length;
      }
      return length;
    });
  }`,
};
