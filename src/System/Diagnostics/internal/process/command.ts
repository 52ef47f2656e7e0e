// Turns a ProcessStartInfo into a program and a list of arguments. No shell reads either.
import { InvalidOperationException } from "../../../internal/exceptions/base.js";
import { nodeModule } from "../../../internal/runtime/platform.js";
import { Directory } from "../../../IO/Directory.js";
import { File } from "../../../IO/File.js";
import { locate } from "../../../IO/internal/paths/place.js";
import { onWindows } from "../../../IO/internal/paths/syntax.js";
import type { ProcessStartInfo } from "../../ProcessStartInfo.js";
import { ProcessWindowStyle } from "../../ProcessWindowStyle.js";
import type { Command } from "./messages.js";
import { desktopOpener } from "./opener.js";
import { NotSupportedException } from "../../../NotSupportedException.js";

export function commandOf(info: ProcessStartInfo): Command {
  const redirects = [info.RedirectStandardInput, info.RedirectStandardOutput, info.RedirectStandardError];
  if (info.FileName === "") throw new InvalidOperationException("Cannot start a process: its FileName is empty.");
  if (info.UserName) throw new NotSupportedException("Cannot start a process as another user.");
  if (info.Arguments !== "" && info.ArgumentList.Count > 0)
    throw new InvalidOperationException("Only one of Arguments and ArgumentList may be used.");
  if (info.UseShellExecute && redirects.includes(true))
    throw new InvalidOperationException("To redirect a process, set UseShellExecute to false.");

  const cwd = info.WorkingDirectory === "" ? undefined : locate(info.WorkingDirectory, "WorkingDirectory").host;
  const env = Object.fromEntries(
    [...info.Environment].flatMap(({ Key, Value }) => (Value === null ? [] : [[Key, Value]])),
  );
  const windowsHide = info.CreateNoWindow || info.WindowStyle === ProcessWindowStyle.Hidden;
  const isAddress = /^([a-z][a-z\d+.-]+:|www\.)/i.test(info.FileName);
  // Other schemes hand the address to any program that has registered them.
  if (isAddress && !/^(https?:|mailto:|www\.)/i.test(info.FileName))
    throw new InvalidOperationException("Only http, https and mailto addresses are opened.");
  const path = isAddress ? undefined : existingPath(info.FileName);
  if (info.UseShellExecute && (isAddress || (path !== undefined && !isProgram(path)))) {
    // A full path or an address never starts with a dash, so the opener cannot take it for an option.
    const [file, ...args] = desktopOpener();
    return {
      file,
      args: [...args, path ?? info.FileName.replace(/^www\./i, "http://$&")],
      options: { cwd, env, stdio: "ignore", detached: true },
    };
  }
  const stdio = redirects.map((isRedirected) => (isRedirected ? "pipe" : "inherit"));
  const file = path !== undefined && (/[\\/]/.test(info.FileName) || isProgram(path)) ? path : info.FileName;
  return {
    file,
    args: [...info.ArgumentList, ...splitArguments(info.Arguments)],
    options: { cwd, env, stdio, windowsHide },
  };
}

function existingPath(name: string): string | undefined {
  return File.Exists(name) || Directory.Exists(name) ? locate(name, "FileName").host : undefined;
}

function isProgram(path: string): boolean {
  const stats = nodeModule("node:fs").statSync(path);
  return stats.isFile() && (onWindows ? /\.(exe|com)$/i.test(path) : (stats.mode & 0o111) !== 0);
}

/** The rules of Windows: backslashes count only before a quote, and two quotes inside quotes are one. */
function splitArguments(line: string): string[] {
  const args: string[] = [];
  let current: string | undefined;
  let isQuoted = false;
  for (let at = 0; at < line.length; at++) {
    const start = at;
    while (line[at] === "\\") at++;
    const [slashes, char] = [at - start, line.charAt(at)];
    if (slashes > 0 || char === '"') current = (current ?? "") + "\\".repeat(char === '"' ? slashes >> 1 : slashes);
    if (char === '"' && slashes % 2 === 0 && !(isQuoted && line[at + 1] === '"')) isQuoted = !isQuoted;
    else if (isQuoted || (char !== " " && char !== "\t")) {
      current = (current ?? "") + char;
      if (char === '"' && slashes % 2 === 0) at++;
    } else if (current !== undefined) {
      args.push(current);
      current = undefined;
    }
  }
  return current === undefined ? args : [...args, current];
}
