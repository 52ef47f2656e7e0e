// A number-guessing game: one page, default.srf, and one handler. PORT chooses the port, and 0 takes any free one.
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { srfListener } from "tscorlib/ATL";
import { GameHandler } from "./GameHandler.js";

const server = createServer(
  srfListener({ root: new URL(".", import.meta.url), handlers: { "Game.dll/Default": GameHandler } }),
);

server.on("error", (error) => {
  console.error(`Cannot start the game: ${error.message}. Set PORT to choose another port.`);
  process.exitCode = 1;
});

server.listen(Number(process.env.PORT || 8080), "127.0.0.1", () => {
  console.log(`Play at http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
});
