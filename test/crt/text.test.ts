import * as crt from "tscorlib/crt";
import { chars, format, textOf, wideChars } from "tscorlib/crt";
import { ref } from "tscorlib/language";
import { ArgumentException, FormatException, NotSupportedException } from "tscorlib/System";
import { expect, test } from "vitest";

test.each([chars, wideChars])("the string functions work on either kind of buffer", (make) => {
  const buffer: crt.CharBuffer = make(16, "ab");
  crt.strncat(crt.strcat(buffer, chars("cd")), "efgh", 2);
  expect([textOf(buffer), crt.strlen(buffer), textOf(crt.strchr(buffer, 100))]).toEqual(["abcdef", 6, "def"]);
  expect(textOf(crt._strrev(crt._strupr(buffer)))).toBe("FEDCBA");
  expect([crt.strcmp(buffer, "FE"), crt._stricmp(buffer, "fedcba"), crt.strspn(buffer, "EF")]).toEqual([1, 0, 2]);
});

test("a search in a string gives the rest of it", () => {
  expect([crt.strrchr("a.b.c", "."), crt.strstr("abc", "x"), crt.strpbrk("key=1", ":=")]).toEqual([".c", null, "=1"]);
});

test("strtok skips runs of separators", () => {
  const tokens = [];
  for (let token = crt.strtok(chars(",a,,b c,"), ", "); token; token = crt.strtok(null, ", "))
    tokens.push(textOf(token));
  expect(tokens).toEqual(["a", "b", "c"]);
});

test("a char is a signed byte of the code page", () => {
  expect([...chars("é€日")]).toEqual([-23, -128, 63, 0]);
  crt.setCodePage(1251);
  expect([chars("Я")[0], textOf(chars("Я"))]).toEqual([-33, "Я"]);
  crt.setCodePage(1252);
  expect(() => crt.setCodePage(932)).toThrow(ArgumentException);
});

test("Microsoft's forms cut and refuse as documented", () => {
  const buffer = chars(8, "xxxxxxx");
  expect([crt._snprintf(buffer, 3, "%d", 12345), textOf(buffer)]).toEqual([-1, "123xxxx"]);
  expect([crt.snprintf(buffer, 3, "%d", 12345), textOf(buffer)]).toEqual([5, "12"]);
  expect([crt.strncpy_s(buffer, 4, "abcdef", crt._TRUNCATE), textOf(buffer)]).toEqual([80, "abc"]);
  expect(() => crt.strcpy_s(buffer, 4, "abcd")).toThrow(ArgumentException);
  expect([crt.sscanf_s("toolong", "%s", buffer, 4), textOf(buffer)]).toEqual([0, ""]);
  expect([textOf(crt._itoa(-5, buffer, 10)), textOf(crt._itoa(-1, chars(9), 16))]).toEqual(["-5", "ffffffff"]);
  expect(format("%lx %I64d %S %s %05s", -1, 2n ** 40n, wideChars("w"), null, "a")).toBe(
    "ffffffff 1099511627776 w (null) 0000a",
  );
  expect([crt.atoi("99999999999"), crt.strtoul("-1", null, 10)]).toEqual([2147483647, 4294967295]);
});

test("a format that does not match its arguments throws", () => {
  for (const [text, ...args] of [["%d", 1.5], ["%s", 1], ["%f", "1"], ["%d %d", 1], ["%q", 1], ["%n", ref(0)], ["50%"]])
    expect(() => format(text as string, ...args)).toThrow(FormatException);
  expect(() => crt.sscanf("1", "%d", 5)).toThrow(FormatException);
  expect(() => crt.sscanf("1", "%d")).toThrow(FormatException);
});

test("rand gives Microsoft's sequence", () => {
  crt.srand(1);
  expect(Array.from({ length: 5 }, crt.rand)).toEqual([41, 18467, 6334, 26500, 19169]);
});

test("system starts no shell", () => {
  expect(() => crt.system("del *.*")).toThrow(NotSupportedException);
});

test("times are split, normalised and formatted", () => {
  const parts = crt.localtime(1064772309n);
  expect([crt.asctime(parts), parts.tm_isdst, parts.tm_yday]).toEqual(["Sun Sep 28 14:05:09 2003\n", 1, 270]);
  Object.assign(parts, { tm_mday: 38 + 30, tm_isdst: -1 });
  expect(crt.difftime(crt.mktime(parts), 1064772309n)).toBe(40 * 86400 + 3600);
  const buffer = chars(40);
  expect([crt.strftime(buffer, 40, "%F %#I%p %j %U %z", parts), textOf(buffer)]).toEqual([
    27,
    "2003-11-07 2PM 311 44 -0500",
  ]);
  expect(crt.strftime(buffer, 4, "%Y", parts)).toBe(0);
});

test("math.h keeps C's signs and ties", () => {
  const part = ref(0);
  expect([crt.round(-2.5), crt.round(0.49999999999999994), crt.fmod(-7, 3), crt.fmin(NaN, 1)]).toEqual([-3, 0, -1, 1]);
  expect([crt.frexp(48, part), part.value, crt.modf(-1.25, part), part.value]).toEqual([0.75, 6, -0.25, -1]);
});
