import { printable } from "../report/text.js";

/** Quick work ends before anything is shown. */
const quietMilliseconds = 500;

/** One line on a terminal that says what is being done. Elsewhere it writes nothing. */
export class Progress {
  readonly #start = performance.now();
  #isShown = false;

  readonly show = (step: string): void => {
    // Asked of the handle only now, since opening standard error takes time.
    if (performance.now() - this.#start < quietMilliseconds || !process.stderr.isTTY) return;
    process.stderr.write(`\r\x1b[K${printable(step).slice(0, (process.stderr.columns || 80) - 1)}`);
    this.#isShown = true;
  };

  clear(): void {
    if (this.#isShown) process.stderr.write("\r\x1b[K");
    this.#isShown = false;
  }
}
