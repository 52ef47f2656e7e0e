import { inspect } from "node:util";
import * as ATL from "tscorlib/ATL";
import { CCookie, CHttpRequestParams, CSessionCookie, CSessionStateService, CValidateContext } from "tscorlib/ATL";
import {
  ArgumentException,
  Boolean,
  Byte,
  DateTime,
  Decimal,
  Double,
  Guid,
  Int32,
  Int64,
  String,
} from "tscorlib/System";
import { CultureInfo } from "tscorlib/System/Globalization";
import { ref } from "tscorlib/language";
import { afterEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { doing, HANDLER, serveSite } from "./sites.js";

const { VALIDATION_S_OK: OK, VALIDATION_S_EMPTY: EMPTY, VALIDATION_E_INVALIDPARAM: INVALID } = ATL;
const { VALIDATION_E_LENGTHMIN: LOW, VALIDATION_E_LENGTHMAX: HIGH, VALIDATION_E_PARAMNOTFOUND: ABSENT } = ATL;

const holding = (text: string | null) => new CHttpRequestParams(text === null ? [] : [["v", text]]);

describe("typed values", () => {
  const guid = "01234567-89ab-cdef-0123-456789abcdef";

  test.for([
    [" -42 ", Int32, OK, "-42"],
    ["4.5", Int32, INVALID, "kept"],
    ["12abc", Int32, INVALID, "kept"],
    ["256", Byte, INVALID, "kept"],
    ["9007199254740993", Int64, OK, "9007199254740993"],
    ["1.5e1", Double, OK, "15"],
    ["1,5", Double, INVALID, "kept"],
    ["NaN", Double, INVALID, "kept"],
    ["1e999", Double, INVALID, "kept"],
    ["1.50", Decimal, OK, "1.50"],
    ["1,50", Decimal, INVALID, "kept"],
    ["on", Boolean, OK, "true"],
    ["False", Boolean, OK, "true"],
    ["", Boolean, OK, "false"],
    [null, Boolean, OK, "false"],
    [guid, Guid, OK, guid],
    ["text", String, OK, "text"],
    ["", globalThis.String, EMPTY, ""],
    ["", Int32, EMPTY, "kept"],
    [null, Int32, ABSENT, "kept"],
  ] as const)("Exchange of %j", ([text, type, result, expected]) => {
    const value = ref("kept");
    expect([holding(text).Exchange("v", type, value), `${value.value}`]).toEqual([result, expected]);
  });

  test.for([
    ["1", Int32, 1, 10, OK],
    ["10", Int32, 1, 10, OK],
    ["0", Int32, 1, 10, LOW],
    ["", Int32, 1, 9, LOW],
    ["", Double, -1, 9, LOW],
    ["", Int32, 0, 9, EMPTY],
    ["11", Int32, 1, 10, HIGH],
    ["11", Int64, 1, 10n, HIGH],
    ["abc", String, 1, 3, OK],
    ["abcd", String, 1, 3, HIGH],
    ["", String, 1, 3, LOW],
    ["9.99", Decimal, 0, Decimal.Parse("9.99"), OK],
    ["-0.01", Decimal, 0, 10, LOW],
    ["0.01", Decimal, 0.01, Infinity, OK],
    ["10.01", Decimal, 0.5, 9.5, HIGH],
    ["2003-09-28", DateTime, new DateTime(2000, 1, 1), new DateTime(2003, 1, 1), HIGH],
  ] as const)("Validate of %j", ([text, type, min, max, result]) => {
    const value = ref();
    expect([holding(text).Validate("v", type, value, min, max), value.value !== null]).toEqual([result, result === OK]);
  });

  test("the current culture plays no part", () => {
    const before = CultureInfo.CurrentCulture;
    onTestFinished(() => void (CultureInfo.CurrentCulture = before));
    CultureInfo.CurrentCulture = new CultureInfo("de-DE");
    const [real, date] = [ref(), ref<DateTime>()];
    holding("1.5").Exchange("v", Double, real);
    holding("01/02/2003").Exchange("v", DateTime, date);
    expect([real.value, date.value.Month]).toEqual([1.5, 1]);
  });

  test("bad arguments are refused", () => {
    expect(() => holding("1").Exchange("v", Number, ref())).toThrow(ArgumentException);
    expect(() => holding("1").Exchange("v", Int32, 0)).toThrow(ArgumentException);
    expect(() => holding("1").Validate("v", Int32, ref(), NaN, 5)).toThrow(ArgumentException);
    expect(() => holding("1").Validate("v", Int32, ref(), 1)).toThrow(ArgumentException);
    expect(() => new CHttpRequestParams(5)).toThrow(ArgumentException);
  });

  test("a context gathers the failures", () => {
    const params = new CHttpRequestParams("good=1&empty=&big=9");
    const [lenient, strict] = [new CValidateContext(), new CValidateContext(ATL.ATL_EMPTY_PARAMS_ARE_FAILURES)];
    for (const context of [lenient, strict])
      for (const name of ["good", "empty"]) params.Exchange(name, Int32, ref(), context);
    expect([lenient.ParamsOK(), strict.ParamsOK()]).toEqual([true, false]);
    params.Validate("big", Int32, ref(), 0, 5, lenient);
    const [name, result] = [ref<string>(), ref<number>()];
    expect([lenient.GetResultAt(0, name, result), lenient.GetResultAt(1, name, result)]).toEqual([true, false]);
    expect([lenient.GetResultCount(), name.value, result.value]).toEqual([1, "big", HIGH]);
    expect([OK, EMPTY, ABSENT, LOW].map(ATL.VALIDATION_SUCCEEDED)).toEqual([true, true, false, false]);
  });
});

test("a cookie holds named values of any text", () => {
  const cookie = new CCookie("prefs");
  cookie.AddValue("a&b", "1=2+3; \u20ac");
  cookie.AddValue("gone", "x");
  expect([cookie.RemoveValue("gone"), cookie.RemoveValue("gone")]).toEqual([true, false]);
  expect([cookie.Lookup("a&b"), cookie.Lookup("gone")]).toEqual(["1=2+3; \u20ac", null]);
  expect(inspect(cookie)).toBe('CCookie "prefs=a%26b=1%3D2%2B3%3B%20%E2%82%AC"');
});

describe("sessions", () => {
  afterEach(() => void vi.useRealTimers());

  test("hold variables, until they are closed", () => {
    const service = new CSessionStateService();
    const session = service.CreateNewSession();
    session.SetVariable("a", 1);
    session.SetVariable("b", 2);
    expect([session.RemoveVariable("b"), session.RemoveVariable("b"), session.GetCount()]).toEqual([true, false, 1]);
    expect([session.GetVariable("a"), session.GetVariable("b")]).toEqual([1, null]);
    expect(inspect(session)).toBe("CMemSession { a }");
    expect(service.GetSession(session.id)).toBe(session);
    expect([service.CloseSession(session.id), service.CloseSession(session.id)]).toEqual([true, false]);
    expect([session.IsExpired(), service.GetSession(session.id), service.GetSession(null)]).toEqual([true, null, null]);
  });

  test("expire ten minutes after their latest use, or as SetTimeout says", () => {
    vi.useFakeTimers({ toFake: ["performance"] });
    const service = new CSessionStateService();
    const [used, idle, brief] = [1, 2, 3].map(() => service.CreateNewSession());
    brief.SetTimeout(1000);
    vi.advanceTimersByTime(599_999);
    expect([service.GetSession(used.id), idle.IsExpired(), brief.IsExpired()]).toEqual([used, false, true]);
    vi.advanceTimersByTime(1);
    idle.SetTimeout(10_000_000);
    expect([used.IsExpired(), service.GetSession(idle.id), service.count]).toEqual([false, null, 1]);
  });

  test("are capped: the expired go first, and then the stalest", () => {
    vi.useFakeTimers({ toFake: ["performance"] });
    const service = new CSessionStateService({ capacity: 3 });
    const [first, second, brief] = [1, 2, 3].map(() => service.CreateNewSession());
    brief.SetTimeout(1000);
    vi.advanceTimersByTime(2000);
    service.CreateNewSession();
    expect([first.IsExpired(), second.IsExpired()]).toEqual([false, false]);
    service.GetSession(first.id);
    service.CreateNewSession();
    expect([first.IsExpired(), second.IsExpired(), service.count]).toEqual([false, true, 3]);
  });

  test("are 10,000 at most by default, each with an id of its own", () => {
    const service = new CSessionStateService();
    const ids = new Set(Array.from({ length: 10_050 }, () => service.CreateNewSession().id));
    expect([ids.size, service.count]).toEqual([10_050, 10_000]);
  });

  test("follow the cookie, and never adopt an id that the client made up", async () => {
    const handler = doing((self) => {
      const id = self.m_HttpRequest.GetSessionCookie().GetValue();
      const session = self.sessionService.GetSession(id) ?? self.sessionService.CreateNewSession();
      self.m_HttpResponse.AppendCookie(new CSessionCookie(session.id));
      session.SetVariable("visits", (self.count = (session.GetVariable<number>("visits") ?? 0) + 1));
    });
    const { ask } = await serveSite({ "page.srf": `${HANDLER}{{Count}}` }, { handler });
    const first = await ask("/page.srf", { headers: { cookie: "SESSIONID=chosen" } });
    const [sent] = first.headers["set-cookie"];
    expect(sent).toMatch(/^SESSIONID=[\w-]{32}; Path=\/; HttpOnly; SameSite=Lax$/);
    const second = await ask("/page.srf", { headers: { cookie: sent.split(";")[0] } });
    expect([first.body, second.body, (await ask("/page.srf")).body]).toEqual(["1", "2", "1"]);
  });
});

test("a bound may lie beyond every Decimal, but a type with no order has no bounds", () => {
  const params = new CHttpRequestParams("a=1");
  expect(params.Validate("a", Decimal, ref(), -Number.MAX_VALUE, Number.MAX_VALUE)).toBe(0);
  const unordered = { TryParse: (_text, result) => ((result.value = {}), true) };
  expect(() => params.Validate("a", unordered, ref(), 0, 1)).toThrow(ArgumentException);
});
