import { profile } from "../internal/runtime/profile.js";
import { errorCode, fullName, meaning } from "../internal/runtime/symbols.js";
import { IOException } from "./IOException.js";

/** The file does not exist. */
export class FileNotFoundException extends IOException {
  static override [fullName] = "System.IO.FileNotFoundException";
  static override [errorCode] = 0x80070002;
  static override [meaning] = "The file does not exist.";

  readonly #fileName: string | null;

  /** Names the file, and perhaps the cause. */
  constructor(message?: string | null, fileName?: string | null, innerException?: unknown);
  /** Gives the cause, and no file. */
  constructor(message: string | null, innerException: unknown);
  constructor(message?: string | null, fileNameOrInner?: unknown, innerException?: unknown) {
    const fileName = typeof fileNameOrInner === "string" ? fileNameOrInner : null;
    super(
      message ?? (fileName === null ? null : `The file '${fileName}' does not exist.`),
      fileName === null ? (fileNameOrInner ?? innerException) : innerException,
    );
    this.#fileName = fileName;
  }

  /** The file that was looked for, or null. */
  get FileName(): string | null {
    return this.#fileName;
  }

  /** The type, the message, the file, the inner exceptions and the stack trace. */
  override ToString(): string {
    const text = super.ToString();
    if (!this.#fileName) return text;
    const heading = this.GetType().FullName + (this.Message === "" ? "" : `: ${this.Message}`);
    return `${heading}${profile.newLine}File name: '${this.#fileName}'${text.slice(heading.length)}`;
  }
}
