import { TextWriter } from "../../IO/TextWriter.js";
import { isNode } from "../runtime/platform.js";
import { fullName } from "../runtime/symbols.js";
import { isHighSurrogate } from "../runtime/surrogates.js";
import { plainUtf8, type Encoding } from "../../Text/Encoding.js";
import { byLines } from "./browser-output.js";
import { writeOutput, type OutputDescriptor } from "./output.js";

/** The encodings that the program has set. Null is UTF-8, which Node writes with no Encoding at all. */
export const chosenEncodings: Record<"input" | "output", Encoding | null> = { input: null, output: null };

/** `Console.Out` or `Console.Error`. It buffers nothing but the first half of a surrogate pair. */
export class ConsoleWriter extends TextWriter {
  static override [fullName] = "System.IO.TextWriter";

  readonly #send: (text: string) => void;
  #halfPair = "";

  constructor(descriptor: OutputDescriptor) {
    super();
    this.#send = isNode
      ? (text) => {
          writeOutput(descriptor, chosenEncodings.output?.GetBytes(text) ?? text);
        }
      : byLines((line) => {
          console[descriptor === 1 ? "log" : "error"](line);
        });
  }

  get Encoding(): Encoding {
    return chosenEncodings.output ?? plainUtf8();
  }

  protected override writeText(given: string): void {
    let text = this.#halfPair + given;
    this.#halfPair = "";
    if (isHighSurrogate(text.charCodeAt(text.length - 1))) [text, this.#halfPair] = [text.slice(0, -1), text.slice(-1)];
    if (text !== "") this.#send(text);
  }
}
