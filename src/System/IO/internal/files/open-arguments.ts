// Sorts out and checks the arguments that say how to open a file.
import { ArgumentException } from "../../../ArgumentException.js";
import { ArgumentOutOfRangeException } from "../../../ArgumentOutOfRangeException.js";
import { describe } from "../../../internal/runtime/describe.js";
import { checkNonNegative, checkRange, wrongType } from "../../../internal/runtime/guards.js";
import { FileAccess } from "../../FileAccess.js";
import { FileMode } from "../../FileMode.js";
import { FileOptions } from "../../FileOptions.js";
import { FileShare } from "../../FileShare.js";
import { DEFAULT_BUFFER_SIZE, FileStreamOptions } from "../../FileStreamOptions.js";
import type { OpenRequest } from "./open-file.js";

const ANY_SHARE = FileShare.ReadWrite | FileShare.Delete | FileShare.Inheritable;
const ANY_OPTION =
  FileOptions.WriteThrough |
  FileOptions.Asynchronous |
  FileOptions.RandomAccess |
  FileOptions.SequentialScan |
  FileOptions.DeleteOnClose |
  FileOptions.Encrypted;

/** Reads what follows the path in a FileStream's constructor. */
export function openArguments(args: unknown[]): OpenRequest & { options: FileOptions; bufferSize: number } {
  const [first] = args;
  const [
    mode,
    access = mode === FileMode.Append ? FileAccess.Write : FileAccess.ReadWrite,
    share = FileShare.Read,
    bufferSize = DEFAULT_BUFFER_SIZE,
    last = FileOptions.None,
  ] =
    first instanceof FileStreamOptions
      ? [first.Mode, first.Access, first.Share, first.BufferSize, first.Options]
      : args;
  const options = last === true ? FileOptions.Asynchronous : last === false ? FileOptions.None : last;
  if (!(mode instanceof FileMode)) throw wrongType(mode, "mode", "a FileMode");
  checkRange(mode.value, FileMode.CreateNew.value, FileMode.Append.value, "mode");
  checkRange(access, FileAccess.Read, FileAccess.ReadWrite, "access");
  checkFlags(share, ANY_SHARE, "share");
  checkFlags(options, ANY_OPTION, "options");
  checkNonNegative(bufferSize, "bufferSize");
  if (!allows(mode, access)) {
    throw new ArgumentException(
      `FileMode.${mode.ToString()} cannot be combined with FileAccess.${String(FileAccess[access])}.`,
      first instanceof FileStreamOptions ? "options" : "access",
    );
  }
  return { mode, access, share, options, bufferSize };
}

function allows(mode: FileMode, access: FileAccess): boolean {
  if (mode === FileMode.Append) return access === FileAccess.Write;
  return access !== FileAccess.Read || mode === FileMode.Open || mode === FileMode.OpenOrCreate;
}

function checkFlags(value: unknown, known: number, name: string): asserts value is number {
  if (!Number.isInteger(value) || (value as number) & ~known) {
    throw new ArgumentOutOfRangeException(name, `${describe(value)} is not a combination of the flags for ${name}.`);
  }
}
