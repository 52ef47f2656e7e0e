import { spawn, type ChildProcess } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { ROOT } from "../programs.js";

let game: ChildProcess;
let address: string;

beforeAll(async () => {
  const main = join(ROOT, "examples/guessing-game/main.ts");
  game = spawn(process.execPath, ["--import", import.meta.resolve("tsx"), main], {
    env: { ...process.env, PORT: "0" },
    stdio: ["ignore", "pipe", "inherit"],
  });
  const [line] = await once(game.stdout, "data");
  address = /^Play at (http:\/\/127\.0\.0\.1:\d+\/)\n$/.exec(String(line))[1];
});

afterAll(() => void game.kill());

/** A browser with a cookie jar of its own. */
async function newPlayer() {
  const cookie = (await fetch(address)).headers.get("set-cookie").split(";")[0];
  return async (form?: Record<string, string>) => {
    const post = form && { method: "POST", body: new URLSearchParams(form) };
    return (await fetch(address, { ...post, headers: { cookie } })).text();
  };
}

test("the game is won by halving, and starts again", async () => {
  const [visit, otherVisit] = [await newPlayer(), await newPlayer()];
  let [low, high, count, guess, page] = [1, 100, 0, 0, ""];
  while (!page.includes("You won!")) {
    expect(++count).toBeLessThanOrEqual(7);
    guess = (low + high) >> 1;
    page = await visit({ guess: String(guess) });
    expect(page.match(/<li>/g)).toHaveLength(count);
    if (page.includes(`<li>${guess} is too low`)) low = guess + 1;
    if (page.includes(`<li>${guess} is too high`)) high = guess - 1;
  }
  expect(page).toContain(`You won! It was ${guess}. Guesses: ${count}.`);
  expect(page).toContain(`<li>${guess} is right</li>`);
  expect(await visit()).toBe(page);
  expect(await otherVisit()).not.toContain("<li>");
  expect(await visit({ again: "1" })).toBe(await otherVisit());
});

test("a bad guess is shown escaped, and does not count", async () => {
  const visit = await newPlayer();
  expect(await visit({ guess: "<b>" })).toContain("<q>&lt;b&gt;</q> is not a whole number from 1 to 100.");
  expect(await visit({ guess: "101" })).not.toContain("<li>");
});

test("the handler's source is not served", async () => {
  expect((await fetch(`${address}GameHandler.ts`)).status).toBe(404);
});

test("every post ends in a redirect, and a lost game is owned up to", async () => {
  const answer = await fetch(address, { method: "POST", body: "guess=x", redirect: "manual" });
  expect(answer.status).toBe(303);
  const cookie = answer.headers.get("set-cookie").split(";")[0];
  const visit = async () => (await fetch(address, { headers: { cookie } })).text();
  expect(await visit()).toContain("Your game had expired");
  expect(await visit()).not.toContain("alert");
});
