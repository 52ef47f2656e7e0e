// The ways in which a handler stops a page, as ATL Server's headers have them, and bodies that could stall a server.
import {
  HTTP_ERROR,
  HTTP_FORBIDDEN,
  HTTP_S_FALSE,
  HTTP_SUCCESS,
  HTTP_SUCCESS_NO_PROCESS,
  SUBERR_NO_PROCESS,
} from "tscorlib/ATL";
import { expect, test } from "vitest";
import { runScript } from "../programs.js";
import { Basic, doing, HANDLER, makeSite, rendered, serveSite } from "./sites.js";

async function guardedBy(guard: unknown) {
  const files = {
    "page.srf": `${HANDLER}a{{include outer.srf}}SECRET`,
    "outer.srf": `${HANDLER}{{include guard.srf}}SECRET`,
    "guard.srf": "{{handler guard.dll}}",
  };
  return (await serveSite(files, { handlers: { "guard.dll/Default": guard as typeof Basic } })).ask("/page.srf");
}

test.for([
  [HTTP_SUCCESS_NO_PROCESS, 200],
  [HTTP_S_FALSE, 200],
  [HTTP_ERROR(403, SUBERR_NO_PROCESS), 403],
])("an include that ends with %i stops every page round it", async ([result, status]) => {
  expect(await guardedBy(doing((handler) => handler.write("b") || result))).toMatchObject({ status, body: "ab" });
});

test("an include that redirects and stops the page redirects the request", async () => {
  const guard = doing(({ m_HttpResponse }) => (m_HttpResponse.Redirect("/login.srf", 302), HTTP_SUCCESS_NO_PROCESS));
  expect(await guardedBy(guard)).toMatchObject({ status: 302, body: "", headers: { location: "/login.srf" } });
});

test("a subhandler's CheckValidRequest can refuse the request", async () => {
  class Guard extends Basic {
    override CheckValidRequest = () => HTTP_FORBIDDEN;
  }
  const { ask } = await serveSite(
    { "p.srf": `${HANDLER}{{subhandler G g.dll}}SECRET` },
    { handlers: { "g.dll/Default": Guard } },
  );
  expect(await ask("/p.srf")).toMatchObject({ status: 403, body: "403 Forbidden\n" });
});

test.for([
  ["a", HTTP_SUCCESS, HTTP_FORBIDDEN, 403],
  ["a{{Status(404)}}", HTTP_SUCCESS, HTTP_SUCCESS, 200],
  ["a{{Throw}}", HTTP_SUCCESS, HTTP_SUCCESS, 500],
  ["a", HTTP_FORBIDDEN, HTTP_SUCCESS, 403],
] as const)(
  "%s, after ValidateAndExchange gives %i and Uninitialize %i, ends with %i",
  async ([page, first, last, status]) => {
    class Handler extends doing(() => first) {
      override Uninitialize = () => last;
    }
    const { ask } = await serveSite({ "p.srf": HANDLER + page }, { handler: Handler });
    expect((await ask("/p.srf")).status).toBe(status);
  },
);

test("spaces may stand round the slash of a handler's name", async () => {
  expect(await makeSite({ "p.srf": "{{handler app.dll / Default }}{{X}}" }).render("p.srf")).toBe("x");
  expect(await rendered("{{subhandler S app.dll /Default}}{{S.X}}")).toBe("x");
});

test("a form is decoded as URLSearchParams would, within a limit on its fields", async () => {
  let fields: unknown;
  const handler = doing(({ m_HttpRequest }) => (fields = [...m_HttpRequest.GetFormVars()]));
  const { ask } = await serveSite({ "p.srf": HANDLER }, { handler });
  const body = "a=1+%2b%C3%A9=&&b&=c&%zz=%4&d=%FF";
  await ask("/p.srf", { body });
  expect(fields).toEqual([...new URLSearchParams(body)]);
  expect((await ask("/p.srf", { body: "a&".repeat(50_001) })).status).toBe(413);
  const headers = { "content-type": "multipart/form-data; boundary=B" };
  expect(
    (await ask("/p.srf", { body: "--B\r\nContent-Disposition: form-data; name=a\r\n\r\ncut", headers })).status,
  ).toBe(400);
});

test("a field that is kept does not keep its request", () => {
  const { root } = makeSite({ "p.srf": HANDLER });
  const script = `import { createServer } from "node:http";
    import { CRequestHandler, srfListener } from "tscorlib/ATL";
    const kept = [];
    class Keeper extends CRequestHandler {
      ValidateAndExchange = () => (kept.push(this.m_HttpRequest.GetFormVars().Lookup("a")), 0);
    }
    const server = createServer(srfListener({ root: ${JSON.stringify(root)}, handlers: { "app.dll": Keeper } }));
    server.listen(0, "127.0.0.1", async () => {
      const body = Buffer.from("a=nineteen-characters&b=" + "x".repeat(4e6));
      const headers = { "content-type": "application/x-www-form-urlencoded" };
      for (let i = 0; i < 12; i++) await fetch("http://127.0.0.1:" + server.address().port + "/p.srf", { method: "POST", body, headers });
      // Buffers are freed in the background after a collection, and finalizers release more.
      for (let i = 0; i < 4; i++) await new Promise((resolve) => (gc(), setTimeout(resolve, 150)));
      const { heapUsed, external, arrayBuffers } = process.memoryUsage();
      console.log(kept.length, heapUsed + external - arrayBuffers < 40e6);
      process.exit();
    });`;
  expect(runScript(script, { env: { NODE_OPTIONS: "--expose-gc" } }).stdout).toBe("12 true\n");
});

test("pages that include each other many times over let other requests run", async () => {
  const pages = Array.from({ length: 30 }, (_, n) => [
    `${n}.srf`,
    HANDLER + `{{include ${n + 1}.srf}}`.repeat(n < 29 ? 2 : 0),
  ]);
  const { render } = makeSite(Object.fromEntries(pages), { limits: { loopPasses: 20_000 } });
  let turns = 0;
  const timer = setInterval(() => turns++, 1);
  await expect(render("0.srf")).rejects.toThrow("limits.loopPasses");
  clearInterval(timer);
  expect(turns).toBeGreaterThan(0);
});
