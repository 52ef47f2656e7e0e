import { nodeModule } from "../../../../internal/runtime/platform.js";
import { desktopOpener } from "../../../../Diagnostics/internal/process/opener.js";

/** Writes at once, also while the event loop is blocked. */
export function tellUser(line: string): void {
  try {
    nodeModule("node:fs").writeSync(2, `${line}\n`);
  } catch {
    // Standard error is closed or full. The program can go on without it.
  }
}

/** Prints the address, and opens it with the program that BROWSER names, or the system's. `none` only prints. */
export function openBrowser(address: string): void {
  tellUser(`The program's windows are at ${address}`);
  const chosen = process.env.BROWSER;
  if (chosen === "none") return;
  const [command, ...args] = chosen ? [chosen] : desktopOpener();
  const child = nodeModule("node:child_process").spawn(command, [...args, address], {
    stdio: "ignore",
    detached: true,
  });
  child.on("error", () => undefined); // There is no browser to start, and the address has been printed.
  child.unref();
}
