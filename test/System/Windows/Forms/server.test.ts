import { once } from "node:events";
import { get } from "node:http";
import { expect, onTestFinished, test, vi } from "vitest";
import { WebSocket } from "ws";
import { launch } from "./launch.js";

const ALT = 0x40000;
const PROGRAM = "test/browser/programs/gallery.ts";

async function statusOf(url, headers = {}) {
  const [response] = await once(get(url, { headers }), "response");
  response.resume();
  return response.statusCode;
}

/** Speaks to the program as its page would. */
async function connect(address, options = { origin: new URL(address).origin }) {
  const socket = new WebSocket(new URL("socket", address.replace("http", "ws")), options);
  onTestFinished(() => socket.terminate());
  const frames = [];
  socket.on("message", (data) => frames.push(JSON.parse(data)));
  await once(socket, "open");
  let number = 0;
  const idOf = (field, value) =>
    vi.waitUntil(() => frames.flatMap((frame) => frame.changes).find(([, view]) => view[field] === value)?.[0], 60_000);
  return { socket, frames, idOf, send: (id, input) => socket.send(JSON.stringify({ id, number: ++number, ...input })) };
}

test("a wrong token, Host or Origin is refused", async () => {
  const { address } = await launch(PROGRAM);
  const { origin, pathname, port } = new URL(address);
  const wrongToken = `${origin}/${"x".repeat(pathname.length - 2)}/`;
  expect(address).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/[\w-]{32}\/$/);
  expect(await statusOf(address)).toBe(200);
  for (const [url, headers] of [
    [origin],
    [wrongToken],
    [`${origin}/page.js`],
    [address, { host: `localhost:${port}` }],
    [address, { origin: "http://example.test" }],
  ]) {
    expect(await statusOf(url, headers)).toBe(403);
  }
  for (const [url, options] of [
    [wrongToken, { origin }],
    [address, {}],
    [address, { origin: "null" }],
    [address, { origin, headers: { host: "example.test" } }],
  ]) {
    await expect(connect(url, options)).rejects.toThrow("403");
  }
});

test("a malformed or oversized message closes the socket, and the program goes on", async () => {
  const { address, printed } = await launch(PROGRAM);
  const malformed = [
    "{",
    "null",
    '{"type":"toString","id":1,"number":1}',
    '{"type":"caret","id":1,"number":1}',
    '{"type":"press","id":1.5,"number":1}',
    Buffer.from("{}"),
  ];
  for (const [message, code] of [...malformed.map((text) => [text, 1008]), ["x".repeat(17 * 2 ** 20), 1009]]) {
    const { socket } = await connect(address);
    socket.send(message);
    expect((await once(socket, "close"))[0]).toBe(code);
  }
  const { send, idOf } = await connect(address);
  send(987_654, { type: "press" });
  send(await idOf("name", "gift"), { type: "press" });
  await printed("gift true");
});

test("events for a disabled control, and for a window behind a dialog, are refused in Node", async () => {
  const { address, printed } = await launch(PROGRAM);
  const { send, idOf, frames } = await connect(address);
  const [form, gift, zip] = [await idOf("kind", "form"), await idOf("name", "gift"), await idOf("name", "zip")];
  send(await idOf("name", "delete"), { type: "press" });
  for (const char of "ta") send(0, { type: "keyDown", keys: char === "t" ? ALT | 0x54 : 0x41, char, isNative: false });
  send(gift, { type: "press" });
  send(zip, { type: "focus" });
  send(zip, { type: "caret", anchor: 3, caret: 3 });
  send(0, { type: "compose", text: "9" });
  send(form, { type: "window", command: "close" });
  send(await idOf("text", "&Yes"), { type: "press" });
  send(await idOf("name", "save"), { type: "press" });
  expect(await printed('saved ["","",-1,""]')).toEqual(["Yes", 'saved ["","",-1,""]']);
  expect(frames.flatMap((frame) => frame.changes)).toContainEqual([zip, { selection: [0, 0] }]);
});

test("only what changed is sent", async () => {
  const { address } = await launch(PROGRAM);
  const { send, idOf, frames } = await connect(address);
  const gift = await idOf("name", "gift");
  send(gift, { type: "press" });
  await vi.waitUntil(() => frames.length > 1, 60_000);
  expect(frames[1]).toEqual({ handled: 1, changes: [[gift, { checked: 1 }]], removed: [] });
});
