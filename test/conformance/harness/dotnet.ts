// Runs C# lambdas on the real .NET, through the program in ../oracle.
import { execFileSync, spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

export interface Request {
  /** A C# lambda with typed parameters. */
  lambda: string;
  /** C# static members and nested types that the lambda uses. */
  declarations?: string;
  /** The arguments of each call, encoded. */
  cases: unknown[];
}

/** The surroundings in which answers are recorded and replayed. */
export const ENVIRONMENT = { TZ: "America/New_York", LANG: "C.UTF-8", LC_ALL: "C.UTF-8" };

export const hasDotnet = (): boolean => spawnSync("dotnet", ["--version"]).status === 0;

/** Builds the oracle, once for each version of its source, and returns the path of the program. */
export function oracle(): string {
  const source = join(import.meta.dirname, "../oracle");
  const hash = createHash("sha256");
  for (const file of readdirSync(source)) hash.update(readFileSync(join(source, file)));
  const home = join(import.meta.dirname, "../../../node_modules/.cache/oracle", hash.digest("hex").slice(0, 12));
  const program = join(home, "Oracle.dll");
  if (existsSync(program)) return program;
  if (!hasDotnet()) throw new Error("This needs the .NET 10 SDK, but `dotnet` is not on the PATH.");
  const options = ["-c", "Release", "-v", "quiet", "--disable-build-servers", "--artifacts-path", join(home, "build")];
  execFileSync("dotnet", ["build", source, "-o", home, ...options], { stdio: ["ignore", 2, 2] });
  return program;
}

/** Returns .NET's encoded outcomes: a list for each request, an outcome for each case. */
export function askDotnet(requests: Request[], environment: Record<string, string> = {}): unknown[][] {
  const output = execFileSync("dotnet", [oracle()], {
    input: requests
      .map(({ lambda, declarations = "", cases }) => JSON.stringify({ lambda, declarations, cases }))
      .join("\n"),
    env: { ...process.env, ...ENVIRONMENT, ...environment },
    encoding: "utf8",
    maxBuffer: 2 ** 30,
    stdio: ["pipe", "pipe", "inherit"],
  });
  return output
    .split("\n")
    .filter(Boolean)
    .map((line) => JSON.parse(line) as unknown[]);
}
