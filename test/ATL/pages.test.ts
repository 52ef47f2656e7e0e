import { rmSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as delay } from "node:timers/promises";
import { srfListener, srfRenderer } from "tscorlib/ATL";
import { ArgumentException, ArgumentOutOfRangeException, String } from "tscorlib/System";
import { CultureInfo } from "tscorlib/System/Globalization";
import { DirectoryNotFoundException, FileNotFoundException } from "tscorlib/System/IO";
import { Encoding } from "tscorlib/System/Text";
import { configure } from "tscorlib/language";
import { describe, expect, onTestFinished, test } from "vitest";
import { Basic, doing, failureOf, HANDLER, listen, makeSite, rendered, serveSite } from "./sites.js";

const encode = (codePage: number, text: string) => Encoding.GetEncoding(codePage).GetBytes(text);
const renderBytes = (bytes: Uint8Array, options = {}) => makeSite({ "page.srf": bytes }, options).render("page.srf");

describe("includes", () => {
  test("a page has its own handler, and paths are relative to the including file", async () => {
    const { render } = makeSite(
      {
        "page.srf": `${HANDLER}{{if UpTo(1)}}{{Count}}[{{include parts\\Head.SRF}}\n]{{endif}}`,
        "parts/head.srf":
          "{{handler app.dll/Head}}{{Count}} {{include near.txt}} {{include ../top.htm}} {{include \\top.htm}}",
        "parts/near.txt": "near",
        "top.htm": "top",
      },
      { handlers: { "app.dll/Head": doing((handler) => handler.write("head ")) } },
    );
    expect(await render("page.srf")).toBe("1[head 0 near top top]");
  });

  test("a full path inside the root, and a quoted one", async () => {
    const { render, write, root } = makeSite({ "my part.txt": "part" });
    write("page.srf", `${HANDLER}{{include ${join(root, "my part.txt")}}} {{include "my part.txt"}}`);
    expect(await render("page.srf")).toBe("part part");
  });

  test("other files go in raw, in the page's code page", async () => {
    const { render } = makeSite({
      "page.srf": `${HANDLER}{{codepage 1251}}{{include a.inc?ignored}}{{include b.inc}}`,
      "a.inc": encode(1251, "<b>{{X}} \u0416</b>\r\n"),
      "b.inc": encode(1200, "\ufeff\u00e9"),
    });
    expect(await render("page.srf")).toBe("<b>{{X}} \u0416</b>\n\u00e9");
  });

  test("it is a GET with the parent's values, under the tag's query", async () => {
    const { render } = makeSite({
      "page.srf": `${HANDLER}{{include part.srf?b=tag&c=new}} {{Verb}} {{Query(b)}}`,
      "part.srf": `${HANDLER}{{Verb}} {{Query(a)}} {{Query(b)}} {{Query(c)}} {{Form(b)}};`,
    });
    expect(await render("page.srf?a=1&b=2", { form: { b: "form" } })).toBe("GET 1 tag new form; POST 2");
    expect(await render("page.srf?a=1&b=2")).toBe("GET 1 tag new tag; GET 2");
  });

  test("a DLL runs the handler that its query names", async () => {
    const handlers = {
      "ads.dll/Default": doing((handler) => handler.write("default")),
      "ads.dll/Banner": doing((handler) => handler.OnQuery("size")),
    };
    const text = "{{include ADS.DLL}} {{include bin\\ads.dll?Handler=Banner&size=big}}";
    expect(await rendered(text, { handlers })).toBe("default big");
  });

  test("its headers and status are dropped, and it clears only itself", async () => {
    const part = doing(({ m_HttpResponse: response }) => {
      response.Write("cleared").ClearResponse();
      response.AppendHeader("X-Part", "1");
      response.SetStatusCode(202);
    });
    const { ask } = await serveSite(
      { "page.srf": `${HANDLER}a{{include part.srf}}d`, "part.srf": "{{handler part.dll}}b" },
      { handlers: { "part.dll/Default": part } },
    );
    const { status, headers, body } = await ask("/page.srf");
    expect([status, headers["x-part"], body]).toEqual([200, undefined, "abd"]);
  });

  test.for([
    ["{{Status(403)}}", "part.srf", 403],
    ["{{Throw}}", "part.srf", 500],
    ["{{Nope}}", "part.srf", 500],
  ] as const)("%s in it aborts the parent", async ([text, file, status]) => {
    const { render, root } = makeSite({ "page.srf": `${HANDLER}{{include part.srf}}`, "part.srf": HANDLER + text });
    expect(await failureOf(render("page.srf"))).toMatchObject({ file: join(root, file), status });
  });

  test("a missing raw file fails at load, and a missing page when it is reached", async () => {
    await expect(rendered("{{if No}}{{include none.txt}}{{endif}}")).rejects.toThrow('no file "none.txt"');
    await expect(rendered("{{include none.srf}}")).rejects.toThrow(/page\.srf:1:28: There is no file "none.srf"/);
    expect(await rendered("{{if No}}{{include none.srf}}{{endif}}ok")).toBe("ok");
  });
});

describe("encodings", () => {
  const source = `${HANDLER}\n{{if Yes}}\ncaf\u00e9 \u20ac {{X}}\n{{endif}}\nend\n`;

  test.for([65001, 1200, 1201, 12000, 12001])("code page %i renders the same, with CR LF too", async (codePage) => {
    const marks = codePage === 12000 || codePage === 12001 ? ["\ufeff"] : ["\ufeff", ""];
    for (const mark of marks)
      for (const text of [source, source.replaceAll("\n", "\r\n")])
        expect(await renderBytes(encode(codePage, mark + text))).toBe("caf\u00e9 \u20ac x\nend\n");
  });

  test.for([
    ["{{codepage 1252}}", 1252, "\u20ac\u00e9"],
    ["{{codepage Windows-1251}}", 1251, "\u0416"],
    // The second bytes of these are the codes of "{" and "}".
    ["{{codepage shift_jis}}", 932, "\u30dc\u30de\u30dc"],
    ["{{locale 1049}}", 1251, "\u0416"],
    ["{{codepage 1252}}{{locale ru-RU}}", 1252, "\u00e9"],
    ["{{locale ru-RU}}{{codepage 1252}}", 1252, "\u00e9"],
    ["{{locale de-DE}}", 65001, "\u00e9"],
  ] as const)("%s decodes %i", async ([tags, codePage, text]) => {
    expect(await renderBytes(encode(codePage, `${HANDLER}${text}{{X}}${tags}\n${text}`))).toBe(`${text}x${text}`);
  });

  test.for([
    ['<meta http-equiv="Content-Type" content="text/html; charset=windows-1251">', 1251, "\u0416"],
    ["<META CHARSET=ISO-8859-1>", 1252, "\u20ac"],
    ["<?xml version='1.0' encoding='koi8-r'?>", 20866, "\u0416"],
    ["<meta charset=windows-1251>", 65001, "\u0416"],
    ["<meta charset=unheard-of>", 1253, "\u03a9"],
  ] as const)("%s is a hint, for a file in %i", async ([markup, codePage, text]) => {
    expect(await renderBytes(encode(codePage, `${HANDLER}{{locale el-GR}}${markup}${text}`))).toBe(markup + text);
  });

  test("codepage overrules what looks like UTF-8, but not a byte-order mark", async () => {
    const text = `${HANDLER}{{codepage 1252}}\u00e9`;
    expect(await renderBytes(encode(65001, text))).toBe("\u00c3\u00a9");
    for (const codePage of [65001, 1200]) expect(await renderBytes(encode(codePage, `\ufeff${text}`))).toBe("\u00e9");
  });

  test("the response is UTF-8, whatever the file or the handler says", async () => {
    const handler = doing(({ m_HttpResponse }) => m_HttpResponse.SetContentType("text/html; charset=windows-1252"));
    const { ask } = await serveSite({ "page.srf": encode(1252, `${HANDLER}{{codepage 1252}}\u20ac`) }, { handler });
    const { bytes, headers } = await ask("/page.srf");
    expect([...bytes]).toEqual([0xe2, 0x82, 0xac]);
    expect(headers).toMatchObject({ "content-type": "text/html; charset=utf-8", "content-length": "3" });
  });

  test("a code page is never guessed: it comes from the option or the profile", async () => {
    const bytes = encode(1252, `${HANDLER}\r\ncaf\u00e9!`);
    await expect(renderBytes(bytes)).rejects.toThrow(/page\.srf:2:4: .*not utf-8.*\{\{codepage 1252\}\}/);
    expect(await renderBytes(bytes, { codePage: 1252 })).toBe("caf\u00e9!");
    configure({ profile: "framework" });
    onTestFinished(() => void configure({ profile: "modern" }));
    expect(await renderBytes(bytes)).toBe("caf\u00e9!");
  });
});

describe("locale", () => {
  test("sets the culture from there on, by LCID or name, in includes too", async () => {
    const { render } = makeSite({
      "page.srf": `${HANDLER}{{Money}} {{locale 1031}}{{Money}} {{include part.srf}} {{if No}}{{locale 1031}}{{endif}}{{Money}}`,
      "part.srf": `${HANDLER}{{Money}} {{locale en-us}}{{Money}}`,
    });
    expect(await render("page.srf")).toBe("1,234.50 1.234,50 1.234,50 1,234.50 1,234.50");
  });

  test("holds for one request alone, across awaits", async () => {
    class Slow extends Basic {
      override OnMoney = async () => {
        await delay(1);
        return this.write(`${String.Format("{0:N1}", 1.5)} ${CultureInfo.CurrentCulture.Name};`);
      };
    }
    const page = (tag: string) => `${HANDLER}${tag}{{while UpTo(3)}}{{Money}}{{endwhile}}`;
    const files = { "de.srf": page("{{locale de-DE}}"), "en.srf": page("{{locale en-GB}}"), "none.srf": page("") };
    const { ask, render } = await serveSite(files, { handler: Slow });
    const expected = ["1,5 de-DE;", "1.5 en-GB;", "1.5 ;"].map((text) => text.repeat(3));
    const served = Object.keys(files).map(async (name) => (await ask(`/${name}`)).body);
    const direct = Object.keys(files).map((name) => render(name));
    await delay(1);
    expect(CultureInfo.CurrentCulture.Name).toBe("");
    expect(await Promise.all([...served, ...direct])).toEqual([...expected, ...expected]);
    expect(CultureInfo.CurrentCulture.Name).toBe("");
  });

  test("does not reach the next request on the same connection", async () => {
    const listener = srfListener(makeSite({ "de.srf": `${HANDLER}{{locale de-DE}}{{Pause}}{{Money}}` }).options);
    const { port } = await listen((request, response) =>
      listener(request, response, () => response.end(`[${CultureInfo.CurrentCulture.Name}]`)),
    );
    for (const method of ["GET", "POST", "GET"]) {
      const get = async (path: string) => (await fetch(`http://127.0.0.1:${port}${path}`, { method })).text();
      expect([await get("/de.srf"), await get("/other")]).toEqual(["1.234,50", "[]"]);
    }
  });

  test("a request starts in the program's culture, and a handler's choice stays in the request", async () => {
    const before = CultureInfo.CurrentCulture;
    onTestFinished(() => void (CultureInfo.CurrentCulture = before));
    CultureInfo.CurrentCulture = new CultureInfo("de-DE");
    expect(await rendered("{{Money}}")).toBe("1.234,50");
    const handler = doing(() => (CultureInfo.CurrentCulture = CultureInfo.CurrentUICulture = new CultureInfo("en-US")));
    expect(await rendered("{{Money}}", { handler })).toBe("1,234.50");
    expect([CultureInfo.CurrentCulture.Name, CultureInfo.CurrentUICulture.Name]).toEqual(["de-DE", ""]);
  });
});

describe("compiling", () => {
  function countingSite() {
    const compiled = [];
    class Counting extends Basic {
      static override replacementMethods = { Mark: { method: "OnYes", parse: (name) => compiled.push(name) } };
    }
    const files = {
      "page.srf": `${HANDLER}{{Mark(page)}}a{{include raw.txt}}{{include part.srf}}`,
      "part.srf": `${HANDLER}{{Mark(part)}}c`,
      "raw.txt": "b",
    };
    return { ...makeSite(files, { handler: Counting }), compiled, files };
  }

  test.for([0, 80])("happens once, and again on a change after %i ms", async (pause) => {
    const { render, write, compiled, files } = countingSite();
    const next = async () => [await render("page.srf"), await delay(pause, compiled.splice(0).join())];
    expect(await next()).toEqual(["abc", "page,part"]);
    expect(await next()).toEqual(["abc", ""]);
    write("raw.txt", "B");
    expect(await next()).toEqual(["aBc", "page"]);
    write("part.srf", files["part.srf"].replace(/c$/, "C"));
    expect(await next()).toEqual(["aBC", "part"]);
    write("page.srf", files["page.srf"].replace("}a{", "}A{"));
    expect(await next()).toEqual(["ABC", "page"]);
    expect(await next()).toEqual(["ABC", ""]);
  });

  test("sees a change that keeps the size and the time, a removal, and a repair", async () => {
    const { render, write, root } = countingSite();
    const raw = join(root, "raw.txt");
    for (const text of ["1", "2"]) {
      write("raw.txt", text);
      utimesSync(raw, 1000, 1000);
      expect(await render("page.srf")).toBe(`a${text}c`);
    }
    rmSync(raw);
    await expect(render("page.srf")).rejects.toThrow('no file "raw.txt"');
    write("raw.txt", "back");
    expect(await render("page.srf")).toBe("abackc");
    rmSync(join(root, "page.srf"));
    await expect(render("page.srf")).rejects.toThrow(FileNotFoundException);
  });
});

test("bad options are refused at once", () => {
  const { options, root } = makeSite({});
  const using = (change: object) => () => srfRenderer({ ...options, ...change });
  expect(using({ root: join(root, "none") })).toThrow(DirectoryNotFoundException);
  expect(using({ limits: { loopPasses: 0.5 } })).toThrow(ArgumentOutOfRangeException);
  const listsFunction = Object.assign(class extends Basic {}, { replacementMethods: { X: () => 0 } });
  for (const change of [
    { root: null },
    { handlers: null },
    { handlers: { "a.dll/B": class {} } },
    { handlers: { "a.dll/B": listsFunction } },
    { limits: { passes: 5 } },
    { defaultPage: "index.html" },
    { codePage: "klingon" },
    { onError: "log" },
  ])
    expect(using(change)).toThrow(ArgumentException);
});

test("a root that is a URL must be a file's", () => {
  expect(() => makeSite({}, { root: new URL("data:,site") })).toThrow(ArgumentException);
});
