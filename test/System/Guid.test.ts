import { inspect } from "node:util";
import { ArgumentOutOfRangeException, Guid } from "tscorlib/System";
import { afterEach, expect, test, vi } from "vitest";

afterEach(() => vi.unstubAllGlobals());

function expectDistinctVersion4() {
  const texts = Array.from({ length: 200 }, () => Guid.NewGuid().ToString("N"));
  expect(new Set(texts).size).toBe(200);
  for (const text of texts) expect(text).toMatch(/^[\da-f]{12}4[\da-f]{3}[89ab][\da-f]{15}$/);
}

test("NewGuid makes distinct identifiers of version 4", expectDistinctVersion4);

test("NewGuid works on a page that has no randomUUID", () => {
  vi.stubGlobal("crypto", { getRandomValues: crypto.getRandomValues.bind(crypto) });
  expectDistinctVersion4();
});

test("CreateVersion7 begins with the time", () => {
  const before = Date.now();
  const guid = Guid.CreateVersion7();
  const time = parseInt(guid.ToString("N").slice(0, 12), 16);
  expect([guid.Version, guid.Variant >> 2, time >= before && time <= Date.now()]).toEqual([7, 2, true]);
});

test("fields may be signed or unsigned, but must fit", () => {
  const ones = [255, 255, 255, 255, 255, 255, 255, 255];
  expect(new Guid(0xffffffff, -1, 0xffff, ...ones)).toEqual(Guid.AllBitsSet);
  expect(() => new Guid(0, 0x10000, 0, ...ones)).toThrow(ArgumentOutOfRangeException);
});

test("it is at home in JavaScript", () => {
  const text = "00000000-0000-0000-0000-000000000000";
  expect([`${new Guid()}`, JSON.stringify(Guid.Empty), inspect(Guid.Empty)]).toEqual([
    text,
    `"${text}"`,
    `Guid ${text}`,
  ]);
  expect(Guid.Empty).not.toEqual(Guid.AllBitsSet);
});
