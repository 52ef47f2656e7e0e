import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { expect, test } from "vitest";
import { ROOT } from "../../programs.js";
import { program, runProgram, textOf, useFolder } from "./fixtures.js";

const at = useFolder();

const LEAVE_OPEN = `
  new StreamWriter(folder + "/writer").Write("text");
  File.Create(folder + "/stream").WriteByte(65);
  new BinaryWriter(File.Create(folder + "/binary")).Write("B");
  new StreamWriter(new BufferedStream(File.Create(folder + "/layers"))).Write("deep");`;

const contents = () => ["writer", "stream", "binary", "layers"].map((name) => textOf(at(name)));
const WRITTEN = ["text", "A", "\x01B", "deep"];

/** Keeps `peak` and `open` up to date with the number of descriptors. */
const COUNT_DESCRIPTORS = `
  let [open, peak] = [0, 0];
  const { openSync, closeSync } = fs;
  fs.openSync = (...args) => { const fd = openSync(...args); peak = Math.max(peak, ++open); return fd; };
  fs.closeSync = (fd) => (open--, closeSync(fd));`;

test.each([
  ["its natural end", LEAVE_OPEN, 0],
  ["process.exit", `${LEAVE_OPEN} process.exit(3);`, 3],
  ["an uncaught exception", `${LEAVE_OPEN} throw new Error();`, 1],
  ["an exit listener that writes", `process.on("exit", () => { ${LEAVE_OPEN} });`, 0],
])("a writer that was never closed is flushed when the program stops by %s", (_, body, status) => {
  expect(runProgram(at(), body).status).toBe(status);
  expect(contents()).toEqual(WRITTEN);
});

test("a writer that was never closed is flushed when its worker thread ends", () => {
  const worker = JSON.stringify(program(at(), LEAVE_OPEN));
  runProgram(at(), `import { Worker } from "node:worker_threads"; new Worker(${worker}, { eval: true });`);
  expect(contents()).toEqual(WRITTEN);
});

test("a writer in a worker that is idle survives the worker's being stopped", () => {
  const idle = `${LEAVE_OPEN} import { parentPort } from "node:worker_threads";
    setImmediate(() => parentPort.postMessage("idle"));
    setInterval(() => {}, 1000);`;
  const worker = `new Worker(${JSON.stringify(program(at(), idle))}, { eval: true })`;
  runProgram(at(), `import { Worker } from "node:worker_threads"; ${worker}.on("message", () => process.exit());`);
  expect(contents()).toEqual(WRITTEN);
});

test("a failure to flush at exit is reported, and fails the program", () => {
  const { status, stderr } = runProgram(
    at(),
    `new StreamWriter(folder + "/a").Write("text");
    const { writeSync } = fs;
    fs.writeSync = (fd, ...rest) => {
      if (fd === 2) return writeSync(fd, ...rest);
      throw Object.assign(new Error(), { code: "ENOSPC", errno: -28 });
    };`,
  );
  expect(status).toBe(1);
  expect(stderr).toMatch(/TSCORLIB_LOST_OUTPUT.*\/a': no space left on device/);
});

test("text that is stranded by closing the stream beneath its writer is reported", () => {
  const body = `const stream = File.Create(folder + "/a"); new StreamWriter(stream).Write("text"); stream.Close();`;
  const { status, stderr } = runProgram(at(), body);
  expect(status).toBe(0);
  expect(stderr).toMatch(/TSCORLIB_LOST_OUTPUT.*has been closed/);
});

test("a dropped stream is flushed and closed once it is collected", () => {
  const { stdout } = runProgram(
    at(),
    `${COUNT_DESCRIPTORS}
    (() => { ${LEAVE_OPEN} File.OpenText(folder + "/writer"); })();
    for (let round = 0; round < 200 && open > 0; round++) gc(), await new Promise((resolve) => setTimeout(resolve, 5));
    console.log(open, ["writer", "stream", "layers"].map((name) => File.ReadAllText(folder + "/" + name)).join());`,
    ["--expose-gc"],
  );
  expect(stdout).toBe("0 text,A,deep\n");
});

test("the stream of a dropped writer stays open for whoever still holds it", () => {
  runProgram(
    at(),
    `const stream = ((writer) => (writer.Write("a"), writer.BaseStream))(new StreamWriter(folder + "/a"));
    for (let round = 0; round < 200 && stream.Length === 0; round++) gc(), await new Promise((r) => setTimeout(r, 5));
    stream.WriteByte(98);`,
    ["--expose-gc"],
  );
  expect(textOf(at("a"))).toBe("ab");
});

test("a synchronous loop that drops its writers loses nothing, and holds bounded descriptors and memory", () => {
  const { stdout, stderr } = runProgram(
    at(),
    `${COUNT_DESCRIPTORS}
    const [alive, exclusive] = [new StreamWriter(folder + "/alive"), File.Create(folder + "/exclusive")];
    alive.Write("before ");
    const heapAfter = (first, last) => {
      for (let i = first; i < last; i++) new StreamWriter(folder + "/" + i).Write(Buffer.alloc(8000, 97).toString());
      return gc(), process.memoryUsage().heapUsed;
    };
    const growth = -heapAfter(0, 1100) + heapAfter(1100, 2380);
    alive.Write("after");
    console.log(peak <= 1024, growth < 1_000_000, outcome(() => File.OpenRead(exclusive.Name)));`,
    ["--expose-gc"],
  );
  expect(stdout).toBe("true true IOException\n");
  expect(stderr.match(/TSCORLIB_UNCLOSED_STREAMS/g)).toHaveLength(1);
  expect(textOf(at("alive"))).toBe("before after");
  expect(fs.readdirSync(at()).filter((name) => fs.statSync(at(name)).size === 8000)).toHaveLength(2380);
});

test.skipIf(process.platform === "win32")("dropped streams give way when descriptors run out", () => {
  const body = `
    const [kept, replaced] = ["/kept", "/replaced"].map((name) => new FileStream(folder + name, FileMode.Create));
    for (let i = 0; i < 300; i++) File.Create(folder + "/" + i).WriteByte(1);
    fs.renameSync(folder + "/0", folder + "/replaced");
    console.log(outcome(() => kept.SetLength(1)), outcome(() => replaced.SetLength(0)));`;
  const command = 'ulimit -n 100 && exec "$0" --input-type=module --eval "$1"';
  const { stdout } = spawnSync("sh", ["-c", command, process.execPath, program(at(), body)], { cwd: ROOT });
  expect(String(stdout)).toBe("ok IOException\n");
  expect(fs.readdirSync(at()).filter((name) => fs.statSync(at(name)).size === 1)).toHaveLength(301);
});
