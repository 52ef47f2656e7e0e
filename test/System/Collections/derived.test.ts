import {
  ArgumentOutOfRangeException,
  InvalidOperationException,
  NotSupportedException,
  Nullable,
} from "tscorlib/System";
import { Dictionary, KeyNotFoundException } from "tscorlib/System/Collections/Generic";
import { Collection, ReadOnlyDictionary } from "tscorlib/System/Collections/ObjectModel";
import { NameObjectCollectionBase } from "tscorlib/System/Collections/Specialized";
import { expect, test } from "vitest";

test("every change to a Collection passes through a method that can be overridden", () => {
  const calls = [];
  class Shouting extends Collection<string> {
    protected override InsertItem(index: number, item: string): void {
      super.InsertItem(index, item.toUpperCase());
    }
    protected override SetItem(index: number, item: string): void {
      super.SetItem(index, `${item}!`);
    }
    protected override RemoveItem(index: number): void {
      calls.push(index);
      super.RemoveItem(index);
    }
    protected override ClearItems(): void {
      calls.push("clear");
    }
  }
  const words = new Shouting();
  for (const word of ["a", "b", "c"]) words.Add(word);
  words.set_Item(0, "z");
  expect([words.Remove("B"), words.Remove("B")]).toEqual([true, false]);
  words.Clear();
  expect([[...words], calls]).toEqual([
    ["z!", "C"],
    [1, "clear"],
  ]);
  expect(() => words.Insert(3, "x")).toThrow(ArgumentOutOfRangeException);
});

test("a ReadOnlyDictionary shows changes to its dictionary", () => {
  const prices = new Dictionary<string, number>();
  const view = new ReadOnlyDictionary(prices);
  prices.Add("tea", 2);
  expect([view.get_Item("tea"), [...view].map(String)]).toEqual([2, ["[tea, 2]"]]);
  expect(() => view.get_Item("milk")).toThrow(KeyNotFoundException);
});

test("a NameObjectCollectionBase keeps repeated names, finds the first, and removes them all", () => {
  class Pets extends NameObjectCollectionBase<number> {
    check(): void {
      ["cat", "dog", "CAT", null].forEach((name, i) => this.BaseAdd(name, i));
      this.BaseSet("Dog", 9);
      expect([this.BaseGet("Cat"), this.BaseGet(2), this.BaseGetAllValues()]).toEqual([0, 2, [0, 9, 2, 3]]);
      this.BaseRemove("cat");
      expect([...this.Keys]).toEqual(["dog", null]);
      this.BaseRemoveAt(0);
      expect(this.BaseHasKeys()).toBe(false);
      this.IsReadOnly = true;
      expect(() => this.BaseClear()).toThrow(NotSupportedException);
    }
  }
  new Pets().check();
});

test("a Nullable without a value has none to give, and comes first", () => {
  expect([
    Nullable.get_Value(0),
    Nullable.GetValueOrDefault(null, 5),
    Nullable.Compare(null, -1),
    Nullable.ToString(null),
  ]).toEqual([0, 5, -1, ""]);
  expect(() => Nullable.get_Value(null)).toThrow(InvalidOperationException);
});
