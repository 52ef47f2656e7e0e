import { once } from "node:events";
import { text } from "node:stream/consumers";
import { setTimeout as delay } from "node:timers/promises";
import { inspect } from "node:util";
import express from "express";
import * as ATL from "tscorlib/ATL";
import { CCookie, CRequestHandler, html, HTTP_ERROR, HTTP_SUCCESS, srfListener } from "tscorlib/ATL";
import { DateTime, DateTimeKind, Decimal, Double, Int32 } from "tscorlib/System";
import { box, ref } from "tscorlib/language";
import { describe, expect, test } from "vitest";
import { Basic, doing, failureOf, HANDLER, listen, makeSite, rendered, serveSite } from "./sites.js";

/** The answer to a request for a page whose handler does `action`. */
async function answerTo(action: (handler: Basic) => unknown, path = "/page.srf", request = {}) {
  const { ask } = await serveSite({ "page.srf": `${HANDLER}page` }, { handler: doing(action) });
  return ask(path, request);
}

test("a greeter", async () => {
  class Greeter extends CRequestHandler {
    static replacementMethods = { Hello: "OnHello" };
    OnHello() {
      this.m_HttpResponse.Write(html`<b>${this.m_HttpRequest.GetQueryParams().Lookup("name")}</b>`);
      return HTTP_SUCCESS;
    }
  }
  const files = { "hello.srf": "{{handler Greeter.dll/Default}}\nHello, {{Hello}}!" };
  const { ask } = await serveSite(files, { handlers: { "Greeter.dll/Default": Greeter } });
  expect(await ask("/hello.srf?name=Zo%C3%AB+%3C3")).toMatchObject({
    status: 200,
    headers: { "content-type": "text/html; charset=utf-8" },
    body: "Hello, <b>Zo\u00eb &lt;3</b>!",
  });
  expect((await ask("/hello.srf")).body).toBe("Hello, <b></b>!");
});

test("a status holds a code and a subcode", () => {
  expect([HTTP_SUCCESS, ATL.HTTP_S_FALSE, HTTP_ERROR(404, 2)]).toEqual([0, 0x1c0000, 0x20194]);
  expect([ATL.HTTP_SUCCESS_NO_PROCESS, ATL.HTTP_SUCCESS_NO_CACHE]).toEqual([0x1b00c8, 0x2100c8]);
  expect([ATL.HTTP_ERROR_CODE(0x20194), ATL.HTTP_SUBERROR_CODE(0x20194)]).toEqual([404, 2]);
});

describe("the life cycle", () => {
  async function traced(page: string, results: Record<string, number> = {}) {
    const calls = [];
    const tracing = (name: string) =>
      class extends Basic {
        created = calls.push(`new ${name}`);
        override CheckValidRequest() {
          calls.push(`check ${name}`);
          return super.CheckValidRequest();
        }
        override async ValidateAndExchange() {
          await delay(1);
          calls.push(`validate ${name}`);
          return results[name] ?? HTTP_SUCCESS;
        }
        override Uninitialize(status: number) {
          calls.push(`end ${name} ${status}`);
        }
      };
    const options = { handler: tracing("main"), handlers: { "app.dll/Sub": tracing("sub") } };
    return { calls, ...(await serveSite({ "page.srf": `${HANDLER}{{subhandler S app.dll/Sub}}\n${page}` }, options)) };
  }

  test("makes each handler anew for each request, used or not", async () => {
    const { ask, calls } = await traced("{{if UpTo(1)}}{{Count}}{{endif}}");
    expect([(await ask("/page.srf")).body, (await ask("/page.srf")).body]).toEqual(["1", "1"]);
    const one = [
      "new main",
      "check main",
      "validate main",
      "new sub",
      "check sub",
      "validate sub",
      "end sub 0",
      "end main 0",
    ];
    expect(calls).toEqual([...one, ...one]);
  });

  test("a subhandler has its own state, and serves in conditions", async () => {
    const { render } = await traced("{{while S.UpTo(2)}}{{S.Count}}/{{Count}} {{endwhile}}{{if S.Yes}}y{{endif}}");
    expect(await render("page.srf")).toBe("1/0 2/0 y");
  });

  test("accepts GET, POST and HEAD, and answers 501 to the rest", async () => {
    const { ask, calls, errors } = await traced("{{Verb}}");
    expect(await ask("/page.srf", { method: "PUT" })).toMatchObject({ status: 501, body: "501 Not Implemented\n" });
    expect([calls, errors]).toEqual([["new main", "check main", "end main 501"], []]);
    expect((await ask("/page.srf", { method: "POST" })).body).toBe("POST");
    const head = await ask("/page.srf", { method: "HEAD" });
    expect(head).toMatchObject({ status: 200, body: "", headers: { "content-length": "4" } });
  });

  test.for([
    [ATL.HTTP_S_FALSE, 200, ""],
    [ATL.HTTP_SUCCESS_NO_PROCESS, 200, ""],
    [HTTP_ERROR(204), 204, ""],
    [HTTP_ERROR(403, 7), 403, "403 Forbidden\n"],
    [HTTP_ERROR(403, ATL.SUBERR_NO_PROCESS), 403, ""],
    [ATL.HTTP_FAIL, 500, "500 Internal Server Error\n"],
  ] as const)("ValidateAndExchange's %i skips the rest, even a load error", async ([result, status, body]) => {
    const { ask, calls, errors } = await traced("{{Nope}}", { main: result });
    expect(await ask("/page.srf")).toMatchObject({ status, body });
    expect(calls).toEqual(["new main", "check main", "validate main", `end main ${result}`]);
    expect(errors).toHaveLength(status === 500 ? 1 : 0);
  });

  test("a subhandler can refuse the request", async () => {
    expect((await (await traced("page", { sub: 401 })).ask("/page.srf")).status).toBe(401);
  });

  test.for([
    ["a{{No}}b", 200, "a", ATL.HTTP_S_FALSE],
    ["a{{Status(404)}}b", 404, "404 Not Found\n", 404],
    ["a{{while Status(400)}}{{endwhile}}", 400, "400 Bad Request\n", 400],
    ["a{{Throw}}", 500, "500 Internal Server Error\n", 500],
  ] as const)("%s ends with %i, and Uninitialize is told", async ([page, status, body, told]) => {
    const { ask, calls } = await traced(page);
    expect(await ask("/page.srf")).toMatchObject({ status, body });
    expect(calls.slice(-2)).toEqual([`end sub ${told}`, `end main ${told}`]);
  });

  test("a failure in Uninitialize is logged, and the page stands", async () => {
    class Leaky extends Basic {
      override Uninitialize = () => Promise.reject(new Error("still open"));
    }
    const { render, errors } = makeSite({ "page.srf": `${HANDLER}ok` }, { handler: Leaky });
    expect(await render("page.srf")).toBe("ok");
    expect(errors[0].message).toContain("still open");
  });

  test("replacements and conditions may be async", async () => {
    class Later extends Basic {
      override OnUpTo = (last: number) => delay(1, ++this.count <= last ? HTTP_SUCCESS : ATL.HTTP_S_FALSE);
      override OnCount = () => delay(1).then(() => this.write(this.count));
    }
    const page = "{{while UpTo(2)}}[{{Count}}]{{endwhile}}{{if UpTo(0)}}a{{else}}b{{endif}}";
    expect(await rendered(page, { handler: Later })).toBe("[1][2]b");
  });

  test.for([true, "text", undefined, 1, -1, 0.5, 1000])("a condition that returns %s is an error", async (result) => {
    class Wrong extends Basic {
      override OnYes = () => result as number;
    }
    await expect(rendered("{{if Yes}}{{endif}}", { handler: Wrong })).rejects.toThrow(/OnYes returned .* must return/);
  });

  test("a listed method that is missing, and a request used too early, are explained", async () => {
    const missing = Object.assign(class Typo extends Basic {}, { replacementMethods: { X: "OnEks" } });
    await expect(rendered("{{X}}", { handler: missing })).rejects.toThrow("Typo lists OnEks, but has no such method");
    class Early extends Basic {
      query = this.m_HttpRequest.GetQueryParams();
    }
    await expect(rendered("", { handler: Early })).rejects.toThrow("no m_HttpRequest yet");
  });
});

describe("the request", () => {
  async function requestOf(path: string, options = {}) {
    let request: ATL.CHttpRequest;
    await answerTo((handler) => (request = handler.m_HttpRequest), path, options);
    return request;
  }

  test("query values are case-sensitive, the last wins, and on a GET they are the form", async () => {
    const request = await requestOf("/page.srf?a=1&A=2&a=3&bare&bad=%zz&__proto__=p");
    const expected = [["a", "3"], ["A", "2"], ["bare", ""], ["bad", "%zz"], ["__proto__", "p"]]; // prettier-ignore
    expect([...request.GetQueryParams()]).toEqual(expected);
    expect([...request.GetFormVars()]).toEqual(expected);
    expect(request.GetQueryParams().Lookup("toString")).toBeNull();
    expect([request.GetMethod(), request.GetScriptName()]).toEqual([ATL.CHttpRequest.HTTP_METHOD_GET, "/page.srf"]);
    expect(inspect(request)).toBe("CHttpRequest { GET /page.srf }");
  });

  test("a posted form is apart from the query, and may be above 48 kB", async () => {
    const headers = { "content-type": "application/x-www-form-urlencoded" };
    const long = "z".repeat(100_000);
    const request = await requestOf("/page.srf?q=1", { body: `a=x+y&b=%E2%82%AC&c=${long}`, headers });
    expect(request.GetFormVars().toJSON()).toEqual({ a: "x y", b: "\u20ac", c: long });
    expect([request.GetQueryParams().toJSON(), request.GetQueryString()]).toEqual([{ q: "1" }, "q=1"]);
  });

  test("a multipart form gives its fields, and ignores its uploads", async () => {
    const form = new FormData();
    form.set("note", "caf\u00e9\r\n\r\n--two");
    form.set("upload", new Blob(["content"]), "a.txt");
    form.set("empty", "");
    const encoded = new Response(form);
    const headers = { "content-type": encoded.headers.get("content-type") };
    const request = await requestOf("/page.srf", { body: await encoded.text(), headers });
    expect(request.GetFormVars().toJSON()).toEqual({ note: "caf\u00e9\r\n\r\n--two", empty: "" });
  });

  test("a body of another type gives no fields", async () => {
    const request = await requestOf("/page.srf", { body: '{"a":1}', headers: { "content-type": "application/json" } });
    expect([request.GetFormVars().GetCount(), request.GetContentType()]).toEqual([0, "application/json"]);
  });

  test("cookies and headers", async () => {
    const cookie = 'n=1; n=42; junk; q="a%20b"; bad=%; prefs=size=7&font=a%26b; SESSIONID=abc';
    const request = await requestOf("/page.srf", { headers: { cookie, "User-Agent": "test", "X-Custom": "1" } });
    const values = ["n", "N", "q", "bad"].map((name) => request.Cookies(name).GetValue());
    expect(values).toEqual(["42", null, "a b", "%"]);
    expect([request.Cookies("none").IsEmpty(), request.GetSessionCookie().GetValue()]).toEqual([true, "abc"]);
    expect(request.Cookies("prefs").Lookup("font")).toBe("a&b");
    const [n, size] = [ref(), ref()];
    request.getCookieValues().Validate("n", Int32, n, 0, 50);
    request.Cookies("prefs").Exchange("size", Int32, size);
    expect([n.value, size.value]).toEqual([42, 7]);
    const headers = [request.GetUserAgent(), request.getHeader("x-CUSTOM"), request.getHeader("constructor")];
    expect(headers).toEqual(["test", "1", null]);
  });

  test("with no server, it is what the renderer is given", async () => {
    const handler = doing((self) => {
      const request = self.m_HttpRequest;
      self.write([request.Cookies("c").GetValue(), request.GetUserLanguages(), request.GetUserHostAddress()]);
    });
    const { render } = makeSite({ "page.srf": `${HANDLER} {{Verb}} {{Query(q)}}{{Flush}} {{Form(f)}}` }, { handler });
    const request = { form: { f: "2" }, cookies: { c: "a;b " }, headers: { "Accept-Language": "de" } };
    expect(await render("/page.srf?q=1", request)).toBe("a;b de POST 1 2");
    expect((await failureOf(render("page.srf", { method: "put" }))).status).toBe(501);
  });
});

describe("the response", () => {
  test("Write chains, and gives a double six decimals", async () => {
    const values = [42, -7, 2n ** 63n, 1.5, 1 / 3, box(3, Double), box(3, Int32), Decimal.Parse("1.50"), null];
    const { body } = await answerTo(({ m_HttpResponse }) => values.forEach((v) => m_HttpResponse.Write(v).Write("|")));
    expect(body).toBe("42|-7|9223372036854775808|1.500000|0.333333|3.000000|3|1.50||page");
  });

  test("the status, headers and cookies", async () => {
    const moment = new DateTime(2030, 1, 2, 3, 4, 5, DateTimeKind.Utc);
    const { status, headers, body } = await answerTo(({ m_HttpResponse: response }) => {
      response.SetStatusCode(404);
      response.SetContentType("text/plain");
      response.AppendHeader("X-Many", "1");
      response.AppendHeader("x-many", "caf\u00e9");
      response.AppendHeader("Content-Length", "1");
      response.SetExpiresAbsolute(moment);
      response.SetCacheControl("private");
      const cookie = new CCookie("a", "1 2");
      cookie.SetDomain("example.test");
      cookie.SetExpires(moment);
      cookie.SetSecure(true);
      response.AppendCookie(cookie);
      response.AppendCookie("b", "2");
      response.DeleteCookie("c", "/");
    });
    expect([status, body]).toEqual([404, "page"]);
    expect(headers).toMatchObject({
      "content-type": "text/plain; charset=utf-8",
      "x-many": "1, caf\u00e9",
      expires: "Wed, 02 Jan 2030 03:04:05 GMT",
      "cache-control": "private",
      "set-cookie": [
        "a=1%202; Domain=example.test; Expires=Wed, 02 Jan 2030 03:04:05 GMT; Secure",
        "b=2",
        "c=; Path=/; Max-Age=0",
      ],
    });
  });

  test("SetExpires counts minutes from now", async () => {
    const { headers } = await answerTo(({ m_HttpResponse }) => m_HttpResponse.SetExpires(600));
    expect((Date.parse(headers.expires) - Date.now()) / 3_600_000).toBeCloseTo(10, 0);
  });

  test("Redirect defaults to 301, keeps cookies, and sends no page", async () => {
    const answer = await answerTo(({ m_HttpResponse: response }) => {
      response.Write("before").AppendCookie("a", "1");
      response.Redirect("/caf\u00e9 bar.srf?a=%20");
    });
    const headers = { location: "/caf%C3%A9%20bar.srf?a=%20", "set-cookie": ["a=1"] };
    expect(answer).toMatchObject({ status: 301, body: "", headers });
    expect((await answerTo(({ m_HttpResponse }) => m_HttpResponse.Redirect("/", 303))).status).toBe(303);
  });

  test("ClearResponse drops the text and the headers", async () => {
    const { status, headers, body } = await answerTo(({ m_HttpResponse: response }) => {
      response.Write("x".repeat(100_000)).Redirect("/");
      response.ClearResponse();
    });
    expect([status, headers.location, body]).toEqual([200, undefined, "page"]);
  });

  test("Flush sends what there is, and fixes the headers", async () => {
    let release: (value?: unknown) => void;
    const handler = doing(async ({ m_HttpResponse: response }) => {
      response.Write("early ").Flush();
      expect(() => response.AppendHeader("X-Late", "1")).toThrow("Flush has sent the headers");
      await new Promise((resolve) => (release = resolve));
    });
    const { open } = await serveSite({ "page.srf": `${HANDLER}late` }, { handler });
    const [response] = await once(open("/page.srf").end(), "response");
    await once(response, "readable");
    release();
    expect(await text(response)).toBe("early late");
  });
});

describe("routing", () => {
  const files = { "default.srf": `${HANDLER}home`, "Sub dir/Page.srf": `${HANDLER}{{Form(a)}}`, "style.css": "css" };

  test("finds the default page and names in any case, and nothing else", async () => {
    const { ask, errors } = await serveSite(files);
    expect([(await ask("/")).body, (await ask("/sub%20dir/PAGE.SRF?a=1")).body]).toEqual(["home", "1"]);
    for (const path of ["/none.srf", "/Sub%20dir/", "/style.css", "/app.dll", `/${"a".repeat(5000)}.srf`])
      expect(await ask(path)).toMatchObject({ status: 404, body: "404 Not Found\n" });
    expect(errors).toEqual([]);
  });

  test.for([false, true])("mounts in Express, with a body parser: %s", async (parses) => {
    const handler = doing((self) => {
      self.m_HttpResponse.AppendCookie("ours", "1");
      self.write(`${self.m_HttpRequest.GetScriptName()} `);
    });
    const { options, root } = makeSite(files, { handler });
    const app = express();
    if (parses) app.use(express.urlencoded());
    app.use((_request, response, next) => (response.cookie("theirs", "1"), next()));
    app.use("/old", srfListener(options), express.static(root));
    app.use((_request, response) => response.send("next"));
    const { ask } = await listen(app);
    const headers = { "content-type": "application/x-www-form-urlencoded" };
    expect(await ask("/old/Sub%20dir/Page.srf", { body: "a=1&a=2", headers })).toMatchObject({
      body: "/old/Sub%20dir/Page.srf 2",
      headers: { "set-cookie": ["theirs=1; Path=/", "ours=1"] },
    });
    expect([(await ask("/old/style.css")).body, (await ask("/old/none.srf")).body]).toEqual(["css", "next"]);
  });
});
