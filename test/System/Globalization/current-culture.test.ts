// The current culture follows the asynchronous call. Each program runs in a process of its own, since setting it lasts.
import { expect, test } from "vitest";
import { runScript } from "../../programs.js";

function run(script: string): unknown {
  const { stdout, stderr } = runScript(`import { once } from "node:events";
    import { Agent, createServer, get } from "node:http";
    import { setTimeout as delay } from "node:timers/promises";
    import { CultureInfo } from "tscorlib/System/Globalization";
    import { withCulture } from "tscorlib/language";
    const set = (name) => (CultureInfo.CurrentCulture = new CultureInfo(name));
    const current = () => CultureInfo.CurrentCulture.Name;
    const report = (value) => console.log(JSON.stringify(value));
    ${script}`);
  expect(stderr).toBe("");
  return JSON.parse(stdout);
}

/** A path names the culture for the handler to set, if any, and whether to wait first. Connections are used again. */
const serve = (startUp: string) => `
  const server = createServer(async (request, response) => {
    const [, name, isLate] = request.url.split("/");
    if (isLate) await delay(1);
    if (name) set(name);
    await delay(Math.random() * 5);
    response.end(current());
  }).listen(0, "127.0.0.1");
  ${startUp}
  await once(server, "listening");
  const agent = new Agent({ keepAlive: true, maxSockets: 20 });
  async function ask(path) {
    const [response] = await once(get({ host: "127.0.0.1", port: server.address().port, path, agent }), "response");
    return (await response.toArray()).join("");
  }
  const names = Array.from({ length: 200 }, (_, i) => ["de-DE", "fr-FR", ""][i % 3]);
  const answers = await Promise.all(names.map((name, i) => ask("/" + name + (i % 2 ? "/late" : ""))));
  report([...new Set(answers.map((answer, i) => names[i] + ">" + answer))].sort());
  server.close();
  agent.destroy();`;

test("each request keeps the culture that it sets, and one that sets none has the program's", () => {
  expect(run(serve('set("es-ES");'))).toEqual([">es-ES", "de-DE>de-DE", "fr-FR>fr-FR"]);
  expect(run(serve(""))).toEqual([">", "de-DE>de-DE", "fr-FR>fr-FR"]);
});

test("calls that are started together keep their own cultures", () => {
  const names = ["de-DE", "fr-FR", "ja-JP"];
  const script = `report(await Promise.all(${JSON.stringify(names)}.map(async (name) => (set(name), await delay(1), current()))));`;
  expect(run(script)).toEqual(names);
});

test("a culture that is set at start-up holds everywhere", () => {
  const script = `const earlier = delay(20).then(current);
    await delay(1).then(() => set("de-DE"));
    report([current(), await earlier]);`;
  expect(run(script)).toEqual(["de-DE", "de-DE"]);
});

test("nothing leaves withCulture", () => {
  const script = `const inside = withCulture(new CultureInfo("de-DE"), async () => {
      const first = current();
      await delay(1).then(() => set("fr-FR"));
      return [first, current()];
    });
    report([current(), ...(await inside), current()]);`;
  expect(run(script)).toEqual(["", "de-DE", "fr-FR", ""]);
});

test("a program that never sets it tracks no promise", () => {
  const script = `current(); await delay(1);
    report(process.getBuiltinModule("node:async_hooks").executionAsyncId());`;
  expect(run(script)).toBe(0);
});
