// The command `tscorlib`.
import { pathToFileURL } from "node:url";
import { check, translate } from "../index.js";
import { ownManifest } from "../output/own-package.js";
import { type Runnable, stageRunnable } from "../output/runnable.js";
import type { Report } from "../report/report.js";
import { formatFindings, formatReport, printable } from "../report/text.js";
import { TranslationError } from "../source/translation-error.js";
import { translationOf } from "../translation.js";
import { help, parseRequest, type Request } from "./arguments.js";
import { Progress } from "./progress.js";

const exitCodes = { translated: 0, gaps: 1, failed: 2 };

/** Sets the exit code. It rejects only with an exception that a translated program did not catch. */
export async function main(args: readonly string[]): Promise<void> {
  const progress = new Progress();
  let request: Request | undefined;
  let runnable: Runnable | undefined;
  try {
    request = parseRequest(args);
    runnable = await perform(request, progress);
  } catch (error) {
    progress.clear();
    const message = messageOf(error);
    if (request && "json" in request && request.json && request.command !== "run") print(jsonOf({ error: message }));
    process.stderr.write(`${printable(message)}\n`);
    process.exitCode = exitCodes.failed;
  }
  if (!runnable || request?.command !== "run") return;

  // The program takes this process over. So it has the streams, the signals and the exit code, and Node starts only once.
  process.argv = [process.execPath, runnable.main, ...request.args];
  process.on("exit", runnable.remove);
  await import(pathToFileURL(runnable.main).href);
}

async function perform(request: Request, progress: Progress): Promise<Runnable | undefined> {
  if (request.command === "help" || request.command === "version") {
    print(request.command === "help" ? help : `${ownManifest().version}\n`);
    return undefined;
  }
  const options = { ...request.options, onProgress: progress.show };
  if (request.command === "run") {
    const translation = translationOf(request.inputs, options);
    progress.clear();
    const warning = request.json ? jsonOf(translation.report) : warningOf(translation.report);
    if (warning !== "") process.stderr.write(warning);
    return stageRunnable(translation);
  }
  const report =
    request.command === "check"
      ? check(request.inputs, options)
      : await translate(request.inputs, { ...options, out: request.out, force: request.force });
  progress.clear();
  print(request.json ? jsonOf(report) : formatReport(report));
  process.exitCode = report.gaps.length > 0 ? exitCodes.gaps : exitCodes.translated;
  return undefined;
}

/** Before a program runs, only what may make it go wrong is worth saying: its gaps, and notes that ask for something. */
function warningOf(report: Report): string {
  return report.gaps.length > 0
    ? formatReport(report)
    : formatFindings(report.notes.filter(({ remedy }) => remedy !== ""));
}

const jsonOf = (value: object): string => `${JSON.stringify(value, undefined, 2)}\n`;

function print(text: string): void {
  // The reader may leave early, as `head` does.
  process.stdout.on("error", () => undefined).write(text);
}

function messageOf(error: unknown): string {
  if (error instanceof TranslationError) return error.message;
  if (error instanceof Error && "syscall" in error) return `A file could not be read or written. ${error.message}`;
  const detail = process.env.TSCORLIB_TRANSLATOR_STACK && error instanceof Error ? (error.stack ?? "") : String(error);
  return `The translator failed, which is its own fault: ${detail}`;
}
