import { inspect } from "node:util";
import { ArgumentException, Enum, StringComparison, Type, ValueType } from "tscorlib/System";
import { NumberStyles } from "tscorlib/System/Globalization";
import { expect, test } from "vitest";

class Suit extends Enum<"Suit"> {
  static readonly Clubs = new Suit();
  static readonly Hearts = new Suit(5);
  static readonly Spades = new Suit();
  static readonly Trumps = new Suit(5);
}

test("members count on from the one before, and an alias is the same instance", () => {
  expect([Suit.Clubs.value, Suit.Hearts.value, Suit.Spades.value]).toEqual([0, 5, 6]);
  expect(Suit.Trumps).toBe(Suit.Hearts);
  expect(Enum.GetNames(Suit)).toEqual(["Clubs", "Hearts", "Trumps", "Spades"]);
});

test("a value is one frozen instance, even without a name", () => {
  expect(Enum.ToObject(Suit, 6)).toBe(Suit.Spades);
  expect(Enum.ToObject(Suit, 42)).toBe(Enum.Parse(Suit, "42"));
  expect(Object.isFrozen(Enum.ToObject(Suit, 42))).toBe(true);
  expect(Suit.Clubs.copy()).toBe(Suit.Clubs);
});

test("it is its name in text and its number in comparisons", () => {
  expect([`${Suit.Spades}`, "" + Suit.Spades, JSON.stringify(Suit.Spades), inspect(Suit.Spades)]).toEqual([
    "Spades",
    "Spades",
    '"Spades"',
    "Suit.Spades",
  ]);
  expect(Suit.Clubs < Suit.Spades).toBe(true);
});

test("values of two enums do not mix", () => {
  expect(Suit.Clubs.Equals(StringComparison.CurrentCulture)).toBe(false);
  expect(() => Suit.Clubs.CompareTo(StringComparison.CurrentCulture)).toThrow(ArgumentException);
  expect(() => Suit.Clubs.or(StringComparison.Ordinal)).toThrow(ArgumentException);
});

test("an enum is a sealed value type", () => {
  expect(Suit.Clubs).toBeInstanceOf(ValueType);
  expect(Type.of(Suit)).toMatchObject({ IsEnum: true, IsValueType: true, BaseType: Type.of(Enum) });
  class Tarot extends Suit {}
  expect(() => new Tarot(9)).toThrow(/sealed/);
});

test("the statics take a table of flags too", () => {
  expect(Enum.Parse(NumberStyles, "float, AllowThousands", true)).toBe(231);
  expect(Enum.Format(NumberStyles, 231, "G")).toBe("AllowThousands, Float");
  expect(Enum.Parse(Type.of(NumberStyles), "Float").ToString()).toBe("Float");
  expect(() => Enum.GetNames(Type.of(Enum))).toThrow(ArgumentException);
});
