import { expect, test } from "vitest";
import { run } from "../console/processes.js";

const debug = (script: string, TSCORLIB_DEBUG = "") =>
  run(`import { Debug } from "tscorlib/System/Diagnostics"; ${script}`, { env: { TSCORLIB_DEBUG } });

const WRITES = `Debug.WriteLine("{"); Debug.Indent(); Debug.Write(1, "a"); Debug.WriteLine(" {0}", 2); Debug.Unindent(); Debug.Unindent();
  Debug.WriteLine("{0}", "category"); Debug.Print("{0}", "argument"); Debug.WriteLineIf(false, "no"); Debug.Assert(true);`;

test("output goes to standard error when it is asked for, and else nowhere", () => {
  expect(debug(WRITES, "1")).toMatchObject({ stdout: "", stderr: "{\n    a: 1 2\ncategory: {0}\nargument\n" });
  expect(debug(WRITES)).toMatchObject({ stdout: "", stderr: "", status: 0 });
});

test("a failed assertion ends the process, and cannot be caught", () => {
  const result = debug(`thrown(() => Debug.Assert(false, "Too few.", "Got {0}.", 2)); Console.Write("after");`);
  expect(result).toMatchObject({ stdout: "", status: 134, stderr: expect.stringContaining("Too few.\nGot 2.\n") });
});
