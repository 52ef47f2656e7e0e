import { once } from "node:events";
import { rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import express from "express";
import { CCookie, html, srfListener, srfRenderer, type CHttpResponse } from "tscorlib/ATL";
import { ArgumentException } from "tscorlib/System";
import { FileNotFoundException } from "tscorlib/System/IO";
import { StringBuilder } from "tscorlib/System/Text";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { Basic, doing, failureOf, HANDLER, listen, makeSite, rendered, serveSite } from "./sites.js";

const PLAIN_500 = { status: 500, body: "500 Internal Server Error\n" };

describe("escaping", () => {
  const [special, escaped] = [`<a href="x">&'`, "&lt;a href=&quot;x&quot;&gt;&amp;&#39;"];
  const written = (value: unknown) => rendered("", { handler: doing((handler) => handler.write(value)) });

  test("Write escapes text, however it comes", async () => {
    for (const value of [special, new StringBuilder(special), { toString: () => special }, [special]])
      expect(await written(value)).toBe(escaped);
  });

  test("markup goes through html and html.raw", async () => {
    expect(await written(html`<i title="${special}">${html`<br>`}${[html`<br>`, "<"]}${null}${1.5}</i>`)) // prettier-ignore
      .toBe(`<i title="${escaped}"><br><br>&lt;1.5</i>`);
    expect(await written(html.raw(special))).toBe(special);
  });

  test("text cannot pass for a template, nor a promise for text", () => {
    for (const fake of [special, [special], null]) expect(() => html(fake as never)).toThrow(ArgumentException);
    expect(() => html`${Promise.resolve("")}`).toThrow("await it first");
  });

  test("what is written is never read as tags", async () => {
    expect(await written("{{X}}")).toBe("{{X}}");
  });
});

test.for(["Unlisted", "OnX", "ValidateAndExchange", "constructor", "toString", "__proto__", "S.Unlisted"])(
  "a tag cannot call %s",
  async (name) => {
    await expect(rendered(`{{subhandler S app.dll}}{{${name}}}`)).rejects.toThrow("is not listed");
  },
);

describe("the root", () => {
  const files = {
    "page.srf": `${HANDLER}{{// SOURCE}}page`,
    "sub/broken.srf": "{{// SOURCE}}{{oops",
    ".hidden/page.srf": `${HANDLER}SECRET`,
    "../secret.srf": `${HANDLER}SECRET`,
    "../secret.txt": "SECRET",
    "../site-two/secret.srf": `${HANDLER}SECRET`,
  };

  function linkedSite() {
    const site = makeSite(files);
    const link = (target: string, name: string) => symlinkSync(join(site.root, target), join(site.root, name));
    link("../secret.srf", "out.srf");
    link("../secret.txt", "out.txt");
    link("../site-two", "away");
    link("page.srf", "alias.srf");
    link("page.srf", "source.txt");
    link("loop.srf", "loop.srf");
    return { ...site, link };
  }

  const leaving = [
    "/../secret.srf",
    "/sub/../../secret.srf",
    "/%2e%2e/secret.srf",
    "/..%2fsecret.srf",
    "/..%5csecret.srf",
    "/..\\secret.srf",
    "/%252e%252e/secret.srf",
    "/../site-two/secret.srf",
    "/out.srf",
    "/OUT.SRF",
    "/away/secret.srf",
    "/loop.srf",
    "/.hidden/page.srf",
    "/%00.srf",
    "/%c0%ae%c0%ae/secret.srf",
  ];

  test("no request leaves it", async () => {
    const { options, render, root } = linkedSite();
    const { ask } = await listen(srfListener(options));
    for (const path of [...leaving, encodeURI(join(root, "../secret.srf"))]) {
      expect(await ask(path), path).toMatchObject({ status: 404, body: "404 Not Found\n" });
      await expect(render(path), path).rejects.toThrow(/no file|outside the root|not the plain path/);
    }
    expect((await ask("/alias.srf")).body).toBe("page");
  });

  test("no include leaves it", async () => {
    const { render, write, root } = linkedSite();
    const paths = ["../secret.txt", "..\\secret.srf", "sub/../../secret.txt", "\\..\\secret.txt", "C:\\secret.txt"];
    for (const path of [...paths, "../site-two/secret.srf", "out.txt", "out.srf", "away\\secret.srf"]) {
      write("try.srf", `${HANDLER}{{include ${path}}}`);
      await expect(render("try.srf"), path).rejects.toThrow(/try\.srf:1:28: .* leads outside the root/);
    }
    write("try.srf", `${HANDLER}{{include ${join(root, "../secret.txt")}}}`);
    await expect(render("try.srf")).rejects.toThrow(/no file|outside the root/);
  });

  test("a link that is turned outwards later is caught", async () => {
    const { render, root, link } = linkedSite();
    expect(await render("alias.srf")).toBe("page");
    rmSync(join(root, "alias.srf"));
    link("../secret.srf", "alias.srf");
    await expect(render("alias.srf")).rejects.toThrow("outside the root");
  });

  test("may itself be a link", async () => {
    const { options, root, link } = linkedSite();
    link(".", "../current");
    const render = srfRenderer({ ...options, root: join(root, "../current") });
    expect(await render("page.srf")).toBe("page");
    await expect(render("sub")).rejects.toThrow(FileNotFoundException);
  });

  test("a page's source is never served, even with static files behind the listener", async () => {
    const { options, root, render, write } = linkedSite();
    const { ask } = await listen(express().use(srfListener(options), express.static(root, { dotfiles: "allow" })));
    const suffixes = ["", "/", "/.", ".", "%20", "%00", "::$DATA", "?", "#", ";x", "%2f", "\\"];
    const spellings = ["/PAGE.SRF", "/page.sr%66", "/page%2Esrf", "//page.srf", "/./page.srf", "/sub/../page.srf"];
    for (const path of [...suffixes.map((end) => `/page.srf${end}`), ...spellings, "/sub/broken.srf", ...leaving])
      for (const method of ["GET", "POST"])
        expect((await ask(path, { method })).body, path).not.toMatch(/SOURCE|SECRET/);
    write("try.srf", `${HANDLER}{{include source.txt}}`);
    await expect(render("try.srf")).rejects.toThrow("source is never served");
  });
});

describe("limits", () => {
  test("an include cycle is named", async () => {
    const { render } = makeSite({ "a.srf": `${HANDLER}{{include b.srf}}`, "b.srf": `${HANDLER}{{include a.srf}}` });
    const reason = "more than 32 deep (limits.includeDepth), in the cycle a.srf -> b.srf -> a.srf";
    await expect(render("a.srf")).rejects.toThrow(reason);
  });

  test("a page may include itself, but not without bound", async () => {
    class Tree extends Basic {
      override OnYes = () => (this.m_HttpRequest.GetQueryParams().Lookup("leaf") ? this.OnNo() : 0);
    }
    const page = "({{if Yes}}{{include page.srf?leaf=1}}{{include page.srf?leaf=1}}{{endif}})";
    expect(await rendered(page, { handler: Tree })).toBe("(()())");
    await expect(rendered(page, { handler: Tree, limits: { loopPasses: 1 } })).rejects.toThrow("limits.loopPasses");
  });

  test("a while that never ends", async () => {
    const error = await failureOf(rendered("\n\n {{while Yes}}{{endwhile}}"));
    expect(error.message).toMatch(/page\.srf:3:2: .*more than 1000000 passes \(limits\.loopPasses\)/);
  });

  test("passes are counted exactly, over all loops", async () => {
    const limits = { loopPasses: 3 };
    expect(await rendered("{{while UpTo(3)}}.{{endwhile}}", { limits })).toBe("...");
    const two = "{{while UpTo(2)}}{{endwhile}}{{while UpTo(5)}}{{endwhile}}";
    await expect(rendered(two, { limits })).rejects.toThrow("limits.loopPasses");
  });

  test.for(["{{while Pause}}{{endwhile}}", "{{while Yes}}{{endwhile}}", "{{X}}"])(
    "%s runs out of time",
    async (page) => {
      class Stuck extends Basic {
        override OnX = () => new Promise(() => {}) as never;
      }
      const limits = { milliseconds: 30, loopPasses: Number.MAX_SAFE_INTEGER };
      await expect(rendered(page, { handler: Stuck, limits })).rejects.toThrow("more than 30 ms (limits.milliseconds)");
    },
  );

  test("the response is measured in bytes, flushed or included", async () => {
    const limits = { responseBytes: 6 };
    expect(await rendered("\u20ac\u20ac", { limits })).toBe("\u20ac\u20ac");
    const handlers = { "part.dll/Default": doing((handler) => handler.write("four")) };
    for (const page of ["\u20ac\u20ac.", "four{{Flush}}four", "four{{include part.dll}}"])
      await expect(rendered(page, { limits, handlers })).rejects.toThrow("larger than 6 bytes (limits.responseBytes)");
  });

  test("a method that writes for ever meets the default limit", async () => {
    const handler = doing((self) => {
      for (const piece = html.raw("x".repeat(1000)); ;) self.write(piece);
    });
    await expect(rendered("", { handler })).rejects.toThrow(`larger than ${64 * 2 ** 20} bytes`);
  });

  test("an oversized body gets 413, whether or not it declares its length", async () => {
    const { ask, open, errors } = await serveSite({ "p.srf": `${HANDLER}{{Form(a)}}` }, { limits: { bodyBytes: 10 } });
    expect((await ask("/p.srf", { body: "a=345678901" })).status).toBe(413);
    const unending = open("/p.srf", "POST");
    unending.on("error", () => {}).write("a=345678901");
    const [response] = await once(unending, "response");
    expect([response.statusCode, await text(response)]).toEqual([413, "413 Payload Too Large\n"]);
    expect(errors.map(({ message }) => message.includes("10 bytes (limits.bodyBytes)"))).toEqual([true, true]);
    expect((await ask("/p.srf", { body: "a=34567890" })).body).toBe("34567890");
  });

  test("the default limit on a body is 4 MiB", async () => {
    const { port } = await serveSite({ "p.srf": HANDLER });
    const post = (size: number) =>
      fetch(`http://127.0.0.1:${port}/p.srf`, { method: "POST", body: Buffer.alloc(size, 97) });
    expect([(await post(2 ** 22)).status, (await post(2 ** 22 + 1)).status]).toEqual([200, 413]);
  });

  test("a client that leaves in the middle of its body frees its handler", async () => {
    const seen = [];
    class Waiting extends Basic {
      created = seen.push("new");
      override Uninitialize = (status: number) => seen.push(status);
    }
    const { open, errors } = await serveSite({ "p.srf": HANDLER }, { handler: Waiting });
    const request = open("/p.srf", "POST").on("error", () => {});
    request.write("a=");
    await vi.waitUntil(() => seen.length === 1, 60_000);
    request.destroy();
    await vi.waitUntil(() => seen.length === 2, 60_000);
    expect([seen, errors]).toEqual([["new", 400], []]);
  });
});

describe("headers", () => {
  const uses: Record<string, (response: CHttpResponse, text: string) => void> = {
    "a header's value": (response, text) => response.AppendHeader("X-A", text),
    "a header's name": (response, text) => response.AppendHeader(text, "1"),
    "the content type": (response, text) => response.SetContentType(text),
    "the cache control": (response, text) => response.SetCacheControl(text),
    "a redirect": (response, text) => response.Redirect(text),
    "a cookie's name": (response, text) => response.AppendCookie(text, "1"),
    "a cookie's path": (response, text) => response.DeleteCookie("a", text),
    "a cookie's domain": (_, text) => new CCookie("a").SetDomain(text),
  };

  test.for(Object.keys(uses))("%s cannot inject one", async (use) => {
    const handler = doing((self) => uses[use](self.m_HttpResponse, self.m_HttpRequest.GetQueryParams().Lookup("v")));
    const { ask, errors } = await serveSite({ "page.srf": HANDLER }, { handler });
    for (const gap of ["%0D%0A", "%0A", "%0D", "%00", "%C2%85"]) {
      const answer = await ask(`/page.srf?v=a${gap}Injected:1`);
      expect([answer.status, answer.headers.injected]).toEqual([500, undefined]);
      expect(errors.pop().cause).toBeInstanceOf(ArgumentException);
    }
  });

  test("a cookie's value is encoded, and its path cannot add an attribute", () => {
    expect(`${new CCookie("a", "1\r\nB: 2; Secure\ud800")}`).toBe("a=1%0D%0AB%3A%202%3B%20Secure%EF%BF%BD");
    expect(() => new CCookie("a").SetPath("/; Secure")).toThrow(ArgumentException);
  });
});

describe("a broken page", () => {
  const files = {
    "syntax.srf": `${HANDLER}\nsecret\n  {{if Yes}}`,
    "throws.srf": `${HANDLER}\nsecret {{Throw}}`,
    "late.srf": `${HANDLER}sent{{Flush}}{{Throw}}`,
    "bare.srf": "secret",
    "good.srf": `${HANDLER}good`,
  };

  test("gives a plain 500, logs file, line and column, and the server goes on", async () => {
    const log = vi.spyOn(console, "error").mockImplementation(() => {});
    onTestFinished(() => log.mockRestore());
    const handler = doing(({ m_HttpResponse }) => m_HttpResponse.AppendHeader("X-Set", "1"));
    const { ask, root } = await serveSite(files, { handler, onError: undefined });
    for (const place of ["syntax.srf:3:3", "bare.srf:1:1", "throws.srf:2:8"]) {
      const answer = await ask(`/${place.split(":")[0]}`);
      expect(answer).toMatchObject({ ...PLAIN_500, headers: { "content-type": "text/plain; charset=utf-8" } });
      expect(answer.headers["x-set"]).toBeUndefined();
      expect(log.mock.lastCall[0]).toContain(`${join(root, place)}: `);
      expect((await ask("/good.srf")).body).toBe("good");
    }
    expect(log.mock.lastCall[0]).toMatch(/a secret detail[^]*OnThrow/);
  });

  test("cuts the connection if it has flushed", async () => {
    const { ask, errors } = await serveSite(files);
    await expect(ask("/late.srf")).rejects.toMatchObject({ code: "ECONNRESET" });
    expect([errors.length, (await ask("/good.srf")).body]).toEqual([1, "good"]);
  });

  test.for([null, "text", Object.create(null), new FileNotFoundException()])(
    "may throw anything: %#",
    async (thrown) => {
      const { ask, errors } = await serveSite(files, { handler: doing(() => Promise.reject(thrown)) });
      expect(await ask("/good.srf")).toMatchObject(PLAIN_500);
      expect(errors).toHaveLength(1);
    },
  );

  test("the server outlives an onError that fails, and a method that writes too late", async () => {
    const log = vi.spyOn(console, "error").mockImplementation(() => {});
    onTestFinished(() => log.mockRestore());
    let kept: CHttpResponse;
    const handler = doing((self) => (kept = self.m_HttpResponse));
    const { ask } = await serveSite(files, { handler, onError: () => Promise.reject(new Error("no log")) });
    expect(await ask("/throws.srf")).toMatchObject(PLAIN_500);
    kept.Write("late").Flush();
    expect([log.mock.calls.length, (await ask("/good.srf")).body]).toEqual([1, "good"]);
  });
});
