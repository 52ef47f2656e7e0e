// Counts the words of a text, and ranks them. Give the path of a file, or none for a sample.
import { Console, StringComparer } from "tscorlib/System";
import { Dictionary } from "tscorlib/System/Collections/Generic";
import { File } from "tscorlib/System/IO";
import { Enumerable } from "tscorlib/System/Linq";
import { Regex } from "tscorlib/System/Text/RegularExpressions";

const SAMPLE = `The river feeds the mill, and the mill feeds the town.
When the river is low, the town waits; when the River is high, the Mill runs all night.`;

const path = process.argv[2];
const text = path === undefined ? SAMPLE : File.ReadAllText(path);

const counts = new Dictionary<string, number>(StringComparer.OrdinalIgnoreCase);
for (const { Value: word } of Regex.Matches(text, "\\w+")) counts.set_Item(word, counts.GetValueOrDefault(word, 0) + 1);

const total = Enumerable.from(counts.Values).Sum();
const ranking = Enumerable.from(counts)
  .OrderByDescending((pair) => pair.Value)
  .ThenBy((pair) => pair.Key)
  .Take(5);

Console.WriteLine("{0} words, {1} different.", total, counts.Count);
for (const [index, pair] of ranking.Index())
  Console.WriteLine("{0}. {1,-8}{2,4}{3,7:0.0%}", index + 1, pair.Key, pair.Value, pair.Value / total);
