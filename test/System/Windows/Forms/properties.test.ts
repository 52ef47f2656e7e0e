import { DateTime, Decimal, Enum, Exception } from "tscorlib/System";
import { Color, Font, Point, Size } from "tscorlib/System/Drawing";
import * as Forms from "tscorlib/System/Windows/Forms";
import { expect, test } from "vitest";
import { viewOf } from "./user.js";

const ABSTRACT = ["ButtonBase", "ListControl", "TextBoxBase", "UpDownBase", "ScrollBar"];
const CONTROLS = Object.keys(Forms).filter(
  (name) => Forms[name].prototype instanceof Forms.Control && !ABSTRACT.includes(name),
);

function randomFrom(seed) {
  let state = seed;
  return (count) => (state = (Math.imul(state, 1103515245) + 12345) >>> 1) % count;
}

function settersOf(control) {
  const names = new Set();
  for (let type = Object.getPrototypeOf(control); type; type = Object.getPrototypeOf(type))
    for (const [name, { set }] of Object.entries(Object.getOwnPropertyDescriptors(type)))
      if (set && /^[A-Z]/.test(name)) names.add(name);
  return [...names];
}

/** Another value of the same type. */
function like(value, random) {
  const number = () => [0, 1, 2, 7, 40, 300][random(6)];
  if (typeof value === "boolean") return random(2) === 0;
  if (typeof value === "number" || value instanceof Decimal) return number();
  if (typeof value === "string") return ["", "x", "&Two words", "a\r\nb"][random(4)];
  if (value instanceof Enum)
    return Enum.GetValues(value.constructor).at(-random(Enum.GetValues(value.constructor).length));
  if (value instanceof Size || value instanceof Point) return new value.constructor(number(), number());
  if (value instanceof Forms.Padding) return new Forms.Padding(number());
  if (value instanceof Color) return [Color.Red, Color.Empty, Color.Transparent][random(3)];
  if (value instanceof DateTime) return new DateTime(1990 + number(), 1, 31);
  return value instanceof Font ? new Font("Arial", 1 + number()) : value;
}

test.each(CONTROLS)("every property of a %s can be set in any order, before and after it is shown", (name) => {
  const random = randomFrom(name.length * 7919);
  const control = new Forms[name]();
  const setAll = () => {
    for (const names = settersOf(control); names.length > 0;) {
      const [property] = names.splice(random(names.length), 1);
      try {
        control[property] = like(control[property], random);
      } catch (error) {
        // A value may be refused, but only in .NET's way.
        expect(error, `${property}: ${error.stack}`).toBeInstanceOf(Exception);
        expect(error.GetType().Name, error.stack).toMatch(/^(Argument|Format)/);
      }
    }
    expect(JSON.stringify(viewOf(control)), "its view").not.toMatch(/"bounds":\[[^\]]*null/);
  };
  const form = new Forms.Form();
  setAll();
  if (!(control instanceof Forms.Form)) form.Controls.Add(control);
  form.Show();
  setAll();
  setAll();
  for (const each of [control, form]) each.Dispose();
});
