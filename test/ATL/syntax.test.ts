import { join } from "node:path";
import fc from "fast-check";
import { HTTP_SUCCESS_NO_CACHE, SrfException } from "tscorlib/ATL";
import { Boolean, Double } from "tscorlib/System";
import { describe, expect, test } from "vitest";
import { Basic, doing, failureOf, HANDLER, makeSite, rendered } from "./sites.js";

const nested = (depth: number) => `${"{{if Yes}}".repeat(depth)}deep${"{{endif}}".repeat(depth)}`;

test.for([
  ["text and lone braces", "a { b } }} c", "a { b } }} c"],
  ["a replacement", "<{{X}}>", "<x>"],
  ["a backslash is no escape", "\\{{X}}", "\\x"],
  ["a tag ends at the first }}", "{{X}}}", "x}"],
  ["padding", "{{ \n\tX\n }}{{\nif\n Yes }}y{{ endif\n}}", "xy"],
  ["a replacement keeps its line end", "{{X}}\n{{X}}\r\n", "x\nx\n"],
  ["other tags swallow one", "\n{{if Yes}}\n\na{{else}}\nb{{endif}}\r\n{{// c}}\n{{locale 1033}}\nd", "\nad"],
  ["only directly after the tag, and indentation stays", "  {{if Yes}} \n  a\n  {{endif}}\n", "   \n  a\n  "],
  ["comments", "a{{// one\ntwo }}b{{!-- three\n} --}}c{{!-- unclosed }}d{{//}}", "abcd"],
  ["an argument is raw", '{{Echo( a, "b" .c )}}', " a, &quot;b&quot; .c "],
  ["an argument ends at the first )", "{{Echo(f(a))}}|{{Echo()}}|{{Echo}}", "f(a||"],
  ["64 characters of name and argument", `{{Echo(${"a".repeat(60)})}}`, "a".repeat(60)],
  ["if", "{{if Yes}}a{{endif}}{{if No}}b{{endif}}c", "ac"],
  ["else", "{{if Yes}}a{{else}}b{{endif}}{{if No}}c{{else}}d{{endif}}e", "ade"],
  ["text after else is ignored", "{{if No}}a{{else if No}}b{{endif}}", "b"],
  ["while tests before each pass", "<{{while UpTo(3)}}{{Count}},{{endwhile}}>{{Count}}", "<1,2,3,>4"],
  ["while with no pass", "a{{while No}}b{{endwhile}}c", "ac"],
  ["blocks in blocks", "{{while UpTo(4)}}[{{if UpTo(2)}}a{{else}}b{{endif}}]{{endwhile}}", "[a][b]"],
  ["127 levels", nested(127), "deep"],
  ["HTTP_S_FALSE truncates", "a{{if Yes}}b{{No}}c{{endif}}d", "ab"],
  ["HTTP_SUCCESS_NO_CACHE goes on", `a{{Status(${HTTP_SUCCESS_NO_CACHE})}}b`, "ab"],
  ["any other status ends a condition's page", `a{{if Status(${HTTP_SUCCESS_NO_CACHE})}}b{{else}}c{{endif}}d`, "a"],
  ["the first handler wins", "{{handler missing.dll/Other}}{{X}}", "x"],
  ["a bad alias prints its tag", "{{subhandler my_sub app.dll}}\n", "{{subhandler my_sub app.dll}}\n"],
])("%s", async ([, text, expected]) => {
  expect(await rendered(text)).toBe(expected);
});

test.for([
  ["{{Nope}}", 1, 1, '"Nope" is not listed in Basic.replacementMethods'],
  ["{{x}}", 1, 1, '"x" is not listed'],
  ["{{if No}}\n  {{Nope}}{{endif}}", 2, 3, '"Nope" is not listed'],
  ["{{Sub.X}}", 1, 1, 'alias "Sub"'],
  ["{{subhandler Sub app.dll}}\n{{sub.X}}", 2, 1, 'alias "sub"'],
  ["{{subhandler Sub app.dll}}\n{{Sub . X}}", 2, 1, "Expected Method"],
  ["{{subhandler Sub}}", 1, 1, "an alias and then a handler"],
  ["{{subhandler Sub none.dll}}", 1, 1, 'no handler "none.dll/Default"'],
  ["{{Echo (a)}}", 1, 1, "Expected Method"],
  ["{{Echo(a}}", 1, 1, "Expected Method"],
  ["{{If Yes}}", 1, 1, "Expected Method"],
  ["{{iffy}}", 1, 1, '"iffy" is not listed'],
  ["{{if(Yes)}}", 1, 1, '"if" is not listed'],
  ["{{if !Yes}}{{endif}}", 1, 1, '"!Yes" is not listed'],
  ["{{if Yes && No}}{{endif}}", 1, 1, "Expected Method"],
  ["{{}}", 1, 1, "Expected Method"],
  ["{{{X}}}", 1, 1, 'cannot hold "{"'],
  ["{{// a { b }}", 1, 1, 'cannot hold "{"'],
  ["a\r\nbc {{X", 2, 4, "never closed"],
  ["{{else}}", 1, 1, "matches no {{if}}"],
  ["{{endif}}", 1, 1, "matches no {{if}}"],
  ["{{if Yes}}\n{{endwhile}}", 2, 1, "the {{if}} on line 2 is still open"],
  ["{{if Yes}}{{else}}{{else}}{{endif}}", 1, 19, "an {{else}} already"],
  [" {{if Yes}}\n\n", 1, 2, "no {{endif}}"],
  ["{{while Yes}}", 1, 1, "no {{endwhile}}"],
  [nested(128), 1, 1271, "more than 127 deep"],
  [`{{Echo(${"a".repeat(61)})}}`, 1, 1, "longer than 64"],
  ["{{if No}}{{UpTo(many)}}{{endif}}", 1, 10, "many"],
  ["{{codepage 99}}", 1, 1, "99"],
  ["{{codepage 1252}}{{codepage 932}}", 1, 18, "one code page"],
  ["{{locale nowhere-at-all}}", 1, 1, "nowhere-at-all"],
  ["{{include}}", 1, 1, "path of a file"],
] as const)("load error %#: $3", async ([text, line, column, reason]) => {
  const { render, root } = makeSite({ "page.srf": `${HANDLER}\n${text}` });
  const error = await failureOf(render("page.srf"));
  expect(error).toBeInstanceOf(SrfException);
  expect(error).toMatchObject({ file: join(root, "page.srf"), line: line + 1, column, status: 500 });
  expect(error.message).toContain(`page.srf:${line + 1}:${column}: `);
  expect(error.message).toContain(reason);
});

describe("the handler tag", () => {
  const named = (name: string) => doing((handler) => handler.write(name));
  const handlers = {
    "app.dll/Other": named("other"),
    "bin/app.dll/Default": named("bin"),
    "docs\\app.dll/Other": named("docs"),
    "my app.dll": named("spaced"),
  };

  test.for([
    ["page.srf", "{{X}}{{handler app.dll}}", "x"],
    ["page.srf", "{{handler APP.DLL/Other}}", "other"],
    ["page.srf", "{{handler bin\\app.dll/Default}}", "bin"],
    ["page.srf", "{{handler ..\\Debug\\app.dll/Other}}", "other"],
    ["page.srf", '{{handler "my app.dll/Default"}}', "spaced"],
    ["page.srf", '{{handler "my app.dll"/Default}}', "spaced"],
    ["docs/page.srf", "{{handler app.dll/Other}}", "docs"],
    ["docs/page.srf", "{{handler ..\\bin\\app.dll}}", "bin"],
  ])("%s with %s", async ([path, text, expected]) => {
    expect(await makeSite({ [path]: text }, { handlers }).render(path)).toBe(expected);
  });

  test.for([
    ["no tag at all", "has no tag such as {{handler"],
    ["{{handler app.dll/other}}", 'no handler "app.dll/other"'],
    ["{{handler bin/app.dll/Default}}", "folders need backslashes"],
    ["{{handler app.dll", "never closed"],
  ])("%s fails", async ([text, reason]) => {
    await expect(makeSite({ "page.srf": text }, { handlers }).render("page.srf")).rejects.toThrow(reason);
  });
});

test("an argument is converted once, at load, in the invariant culture", async () => {
  const seen = [];
  const parse = (text: string) => (seen.push(text), Double.Parse(text));
  class Typed extends Basic {
    static override replacementMethods = {
      Real: { method: "write", parse },
      Flag: { method: "write", parse: Boolean.Parse },
    };
  }
  const { render } = makeSite(
    {
      "page.srf": `${HANDLER}{{locale de-DE}}{{include part.srf}}`,
      "part.srf": `${HANDLER}{{Real(1.5)}} {{Flag(true)}}`,
    },
    { handler: Typed },
  );
  expect([await render("page.srf"), await render("page.srf")]).toEqual(["1.500000 True", "1.500000 True"]);
  expect(seen).toEqual(["1.5"]);
});

describe("fuzzing", () => {
  const numRuns = Number(process.env.SRF_FUZZ_RUNS ?? 400);
  const seed = Number(process.env.SRF_FUZZ_SEED ?? 1);

  test("any file renders, or fails with a position", async () => {
    const pieces =
      `{{ }} { } ( ) . " / \\ .. ? // !-- if else endif while endwhile handler subhandler include codepage locale
      X Yes No UpTo(2) Echo( A A. app.dll page.srf part.txt 1252 932 1200 99999999999 0 en-us \u00e9 \0 % __proto__`.split(
        /\s+/,
      );
    const piece = fc.constantFrom(...pieces, " ", " ", "\n", "\r\n");
    const operand = fc.array(piece, { maxLength: 3 }).map((parts) => parts.join(""));
    const keyword = fc.constantFrom(
      ..."if else endif while endwhile subhandler include codepage locale".split(" "),
      "",
    );
    const tag = fc.tuple(keyword, operand).map(([first, rest]) => `{{${first} ${rest}}}`);
    const valid = fc.constantFrom(
      "{{X}}",
      "{{if No}}",
      "{{while Yes}}",
      "{{endif}}",
      "{{endwhile}}",
      "{{include page.srf}}",
    );
    const bytes = fc.oneof(
      { weight: 9, arbitrary: fc.oneof(piece, tag, valid).map((text) => Buffer.from(text)) },
      { weight: 1, arbitrary: fc.uint8Array({ maxLength: 4 }) },
    );
    const start = fc.constantFrom(HANDLER, HANDLER, HANDLER, "", "\xff\xfe", "\xfe\xff", "\xff\xfe\0\0");
    const { render, write } = makeSite({ "part.txt": "part" }, { limits: { loopPasses: 50, includeDepth: 4 } });
    const property = fc.asyncProperty(start, fc.array(bytes, { maxLength: 6 }), async (head, parts) => {
      write("page.srf", Buffer.concat([Buffer.from(head, "latin1"), ...parts]));
      await render("page.srf").catch((error) => {
        expect(error).toBeInstanceOf(SrfException);
        expect(Math.min(error.line, error.column)).toBeGreaterThanOrEqual(1);
        for (const raw of [TypeError, RangeError, URIError]) expect(error.cause).not.toBeInstanceOf(raw);
      });
    });
    await fc.assert(property, { seed, numRuns });
  });

  test("blocks render as their tree says", async () => {
    type Tree = { source: string; output: string };
    const joined = (trees: Tree[], key: keyof Tree) => trees.map((tree) => tree[key]).join("");
    const { list } = fc.letrec<{ list: Tree; node: Tree }>((tie) => ({
      list: fc
        .array(tie("node"), { maxLength: 3 })
        .map((trees) => ({ source: joined(trees, "source"), output: joined(trees, "output") })),
      node: fc.oneof(
        { maxDepth: 4 },
        fc.constantFrom(...[..."abc"].map((text) => ({ source: text, output: text })), {
          source: "{{X}}",
          output: "x",
        }),
        fc.tuple(fc.boolean(), tie("list"), fc.option(tie("list"))).map(([holds, yes, no]) => ({
          source: `{{if ${holds ? "Yes" : "No"}}}${yes.source}${no ? `{{else}}${no.source}` : ""}{{endif}}`,
          output: (holds ? yes : no)?.output ?? "",
        })),
        tie("list").map((body) => ({
          source: `{{while Twice(#)}}${body.source}{{endwhile}}`,
          output: body.output.repeat(2),
        })),
      ),
    }));
    class Looping extends Basic {
      static override replacementMethods = { ...Basic.replacementMethods, Twice: "OnTwice" };
      calls = {};
      OnTwice = (loop: string) => ((this.calls[loop] = (this.calls[loop] ?? 0) + 1) % 3 ? this.OnYes() : this.OnNo());
    }
    const { render, write } = makeSite({}, { handler: Looping });
    const property = fc.asyncProperty(list, async ({ source, output }) => {
      write("page.srf", HANDLER + source.replace(/#/g, (_, offset) => offset));
      expect(await render("page.srf")).toBe(output);
    });
    await fc.assert(property, { seed, numRuns: numRuns / 2 });
  });

  test.for(["{{", "{{ ", "{{codepage ", "{{locale  ", "{{//}}\n", "{{X}}", "{{subhandler aaaa", "<meta charset ", " "])(
    "a long run of %j ends",
    async (piece) => {
      const outcome = await rendered(`{{X}}${piece.repeat(50_000)}`).catch((error) => error);
      expect(outcome instanceof SrfException || outcome.startsWith("x")).toBe(true);
    },
  );
});
