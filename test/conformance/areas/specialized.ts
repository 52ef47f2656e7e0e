import { calls, quote } from "../harness/calls.js";
import type { Area, Chance } from "../harness/index.js";

const namespaces = ["Collections", "Collections.Specialized", "Text"];

const key = (chance: Chance) => chance.pick(["'a'", "'A'", "'b'", "'c'", "'d'", "null"]);

function edits(chance: Chance, ...more: (() => string)[]): string {
  const edit = () =>
    chance.either(
      () => `d.Add(${key(chance)}, ${chance.int(0, 9)})`,
      () => `d.set_Item(${key(chance)}, ${chance.int(0, 9)})`,
      () => `d.${chance.pick(["Remove", "Contains", "get_Item"])}(${key(chance)})`,
      ...more,
    );
  return `${chance.list(3, 10, edit).join("; ")}; d; d.Keys; d.Values; d.Count; d.IsReadOnly`;
}

export default {
  ListDictionary: calls({
    namespaces,
    recorded: 25,
    generate: (chance) =>
      `d = new ListDictionary(${chance.pick(["", "CaseInsensitiveComparer.Default"])}); ${edits(chance)}`,
  }),
  HybridDictionary: calls({
    namespaces,
    recorded: 25,
    generate: (chance) => `d = new HybridDictionary(${chance.pick(["", "true", "2, true"])}); ${edits(chance)}`,
  }),
  OrderedDictionary: calls({
    namespaces,
    recorded: 40,
    cases: [
      "d = new OrderedDictionary(); r = d.AsReadOnly(); d.Add('a', 1); r; r.Add('b', 2); r.Clear(); r.RemoveAt(0)",
    ],
    generate: (chance) =>
      `d = new OrderedDictionary(); d.Add('z', 0); ${edits(
        chance,
        () => `d.Insert(${chance.int(-1, 2)}, ${key(chance)}, 7)`,
        () => `d.${chance.pick(["RemoveAt", "get_Item"])}(${chance.int(-1, 2)})`,
        () => `d.set_Item(${chance.int(-1, 2)}, 8)`,
      )}`,
  }),
  Synchronized: calls({
    namespaces,
    cases: Object.entries({
      ArrayList: "Add(1)",
      Queue: "Enqueue(1)",
      Stack: "Push(1)",
      Hashtable: "Add(1, 2)",
      SortedList: "Add(1, 2)",
    }).map(
      ([
        type,
        add,
      ]) => `c = new ${type}(); s = ${type}.Synchronized(c); c.IsSynchronized; s.IsSynchronized; s.${add}; c; s.Count
        r = s.SyncRoot; Object.ReferenceEquals(r, c.SyncRoot); c.Clear(); s.Count; ${type}.Synchronized(null)`,
    ),
  }),
  CollectionsUtil: calls({
    namespaces,
    cases: ["Hashtable", "SortedList"].map(
      (type) => `d = CollectionsUtil.CreateCaseInsensitive${type}(); d.Add('a', 1); d.get_Item('A'); d.Add('A', 2)`,
    ),
    ignoreParamName: true,
  }),
  UTF7Encoding: calls({
    namespaces,
    recorded: 50,
    cases: [
      "e = Encoding.UTF7; e.CodePage; e.WebName; e.EncodingName; e.BodyName; e.HeaderName; e.WindowsCodePage; e.GetPreamble(); e.GetMaxByteCount(2); e.GetMaxCharCount(0); e.GetMaxCharCount(8); o = new UTF7Encoding(true); e.Equals(o); o = new UTF7Encoding(); e.Equals(o)",
    ],
    generate: (chance) => `e = new UTF7Encoding(${chance.odds(0.5)})
      e.GetBytes(${quote(chance.text([..."aZ0 +-/!#~\\\néΠ€\0", "😀"], 0, 8))})
      e.GetString([${[...Buffer.from(chance.text([..."++--AOkgrA6 !é"], 0, 10), "latin1")]}])`,
  }),
} satisfies Area;
