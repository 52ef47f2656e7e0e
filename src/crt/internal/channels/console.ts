import { Console } from "../../../System/Console.js";
import { ConsoleWriter } from "../../../System/internal/console/writer.js";
import { IOException } from "../../../System/IO/IOException.js";
import { Channel, ClosedChannel } from "./channel.js";
import { noteFailure } from "./failures.js";

const [LF, CR] = [10, 13];

/** Reads through `Console.In`, so that scanf, cin and Console take turns at one input. */
export class ConsoleInput extends Channel {
  readonly #ahead: number[] = [];

  peek(): number {
    if (this.#ahead.length > 0) return this.#ahead.at(-1) as number;
    if (Console.In.Peek() !== CR) return Console.In.Peek();
    this.unread(this.read());
    return this.peek();
  }

  read(): number {
    if (this.#ahead.length > 0) return this.#ahead.pop() as number;
    const unit = Console.In.Read();
    return unit === CR && Console.In.Peek() === LF ? Console.In.Read() : unit;
  }

  unread(unit: number): void {
    this.#ahead.push(unit);
  }

  write(): boolean {
    return false;
  }
}

/** Buffers nothing, so that printf, cout and Console write in the order of the calls. */
export class ConsoleOutput extends ClosedChannel {
  #writer: ConsoleWriter | undefined;

  constructor(readonly descriptor: 1 | 2) {
    super();
  }

  override write(text = ""): boolean {
    const writer = (this.#writer ??= new ConsoleWriter(this.descriptor));
    try {
      writer.Write(writer.NewLine === "\n" ? text : text.replaceAll("\n", writer.NewLine));
      return true;
    } catch (error) {
      if (!(error instanceof IOException)) throw error;
      noteFailure(error);
      this.hasError = true;
      return false;
    }
  }
}
