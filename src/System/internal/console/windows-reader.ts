// The worker that reads a Windows console. Each message names a mode, and asks for the next bytes that are typed.
import { ReadStream } from "node:tty";
import { type MessagePort, workerData } from "node:worker_threads";

const port = workerData as MessagePort;
const input = new ReadStream(0);

// It pauses between requests, so that it takes no input that was meant for another reader.
input.on("data", (bytes) => {
  input.pause();
  port.postMessage(bytes);
});
for (const event of ["end", "error"]) {
  input.on(event, () => {
    port.postMessage(null);
  });
}
input.pause();

port.on("message", (wantsKeys: boolean) => {
  input.setRawMode(wantsKeys).resume();
});
