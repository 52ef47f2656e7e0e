// Runs scripts that use the console, with real pipes or a real terminal around them.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { ROOT, runScript } from "../../programs.js";

const IMPORTS = `
  import { Console, ConsoleColor, ConsoleKey, Environment, GC } from "tscorlib/System";
  import { Encoding } from "tscorlib/System/Text";
  const show = (...values) => Console.WriteLine(JSON.stringify(values));
  const thrown = (action) => { try { action(); } catch (e) { return e.name; } };`;

export const run = (script: string, options = {}) => runScript(IMPORTS + script, options);

/** The values that the script passes to its one call of `show`. */
export const shown = (script: string, options = {}) => JSON.parse(run(script, options).stdout);

export const hasShell = process.platform !== "win32";
export const hasTerminal = /util-linux/.test(spawnSync("script", ["--version"], { encoding: "utf8" }).stdout ?? "");

const PROGRAM = `"$NODE" --input-type=module --eval "$SCRIPT"`;
const surroundings = (script: string) => ({
  cwd: ROOT,
  env: {
    ...process.env,
    NODE: process.execPath,
    SCRIPT: IMPORTS + script,
    TERM: "xterm",
    NO_COLOR: "",
    SHELL: "/bin/sh",
  },
  timeout: 100_000,
});

/** Runs a shell command, in which the word `program` stands for the script. */
export function inShell(command: string, script: string) {
  const options = { ...surroundings(script), encoding: "utf8", maxBuffer: 2 ** 26 } as const;
  return spawnSync("sh", ["-c", command.replace("program", PROGRAM)], options);
}

/** What to wait for in the output, and what to type then. */
export type Exchange = [prompt: string, reply: string | Uint8Array];

async function converse(command: string, args: string[], script: string, exchanges: Exchange[], endsInput: boolean) {
  const child = spawn(command, args, surroundings(script));
  const waiting = [...exchanges];
  let [output, seen] = ["", 0];
  child.stdout.setEncoding("utf8").on("data", (text) => {
    output += text;
    while (waiting.length > 0 && output.includes(waiting[0][0], seen)) {
      const [prompt, reply] = waiting.shift();
      seen = output.indexOf(prompt, seen) + prompt.length;
      child.stdin.write(reply);
      if (waiting.length === 0 && endsInput) child.stdin.end();
    }
  });
  await once(child, "close");
  return output;
}

/** Talks to the script through pipes, ends its input after the last reply, and returns all of its output. */
export const onPipes = (script: string, exchanges: Exchange[]) =>
  converse(process.execPath, ["--input-type=module", "--eval", IMPORTS + script], script, exchanges, true);

/** Talks to the script through a pseudo-terminal, and returns all that the terminal was sent, echoes included. */
export const onTerminal = (script: string, exchanges: Exchange[] = [], command = "program") =>
  converse("script", ["-qec", command.replace("program", PROGRAM), "/dev/null"], script, exchanges, false);
