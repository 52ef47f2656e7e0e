import iconv from "iconv-lite";
import { basename, join } from "node:path";
import { describe, expect, test } from "vitest";
import { parseProgram } from "../../src/translator/parse/index.js";
import { decode } from "../../src/translator/project/encodings.js";
import { loadProject, type ProjectOptions } from "../../src/translator/project/index.js";
import { inMemory, placed, show } from "./front-end.js";
import { folderWith } from "./scratch.js";

function load(files: Record<string, string | Uint8Array>, inputs = ["."], options: ProjectOptions = {}) {
  const folder = folderWith(files);
  const includeFolders = options.includeFolders?.map((path) => join(folder, path));
  const project = loadProject(
    inputs.map((path) => join(folder, path)),
    { ...options, includeFolders },
  );
  const program = parseProgram(project.sources, { ...project, libraryTypes: inMemory("").options.libraryTypes });
  const own = program.declarations.filter(({ span }) => !span.file.library);
  return {
    name: project.name === basename(folder) ? "(folder)" : project.name,
    sources: project.sources.map(({ path }) => path),
    resources: project.resources.map(({ path }) => path),
    variables: own.map((node) => `${show(node.name)}=${show(node.value)}`),
    problems: [...project.problems(), ...program.problems].map(placed),
  };
}

const vcproj = (
  name: string,
  files: string,
  { type = 1, more = "" } = {},
) => `<?xml version="1.0" encoding = "Windows-1252"?>
<VisualStudioProject Version="7,10" Name="${name}">
  <Configurations>
    <Configuration Name="Release|Win32" ConfigurationType="${type}" CharacterSet="1">
      <Tool Name="VCCLCompilerTool" PreprocessorDefinitions="N=2"/>
    </Configuration>
    <Configuration Name="Debug|Win32" ConfigurationType="${type}" CharacterSet="2">
      <Tool Name="VCCLCompilerTool" PreprocessorDefinitions="N=1,TITLE=\\&quot;a b\\&quot;"
        AdditionalIncludeDirectories="&quot;$(ProjectDir)My Inc&quot;;C:\\SDK" AdditionalOptions="/D EXTRA=7"/>
    </Configuration>
  </Configurations>
  <References>${more}</References>
  <Files><Filter>${files}</Filter></Files>
</VisualStudioProject>`;
const file = (path: string, inner = "") => `<File RelativePath="${path}">${inner}</File>`;
const vcxproj = (inner: string) => `<Project>${inner}</Project>`;
const solution = (...paths: string[]) =>
  paths.map((path, index) => `Project("{8BC9}") = "P", "${path}", "{a${index}}"\r\nEndProject\r\n`).join("");

describe("a .vcproj", () => {
  const files = {
    "App.vcproj": vcproj(
      "Pay Roll",
      [
        file(".\\SRC\\Main.cpp"),
        file(
          "own.cpp",
          '<FileConfiguration Name="Debug|Win32"><Tool Name="VCCLCompilerTool" PreprocessorDefinitions="N=5"/></FileConfiguration>',
        ),
        file("old.cpp", '<FileConfiguration Name="Debug|Win32" ExcludedFromBuild="TRUE"/>'),
        file("Form1.h", file("form1.resX")),
      ].join(""),
    ),
    "src/main.cpp":
      '#include "Sub\\INNER.h"\nint n = N, title = TITLE, text = _T("t"), version = _MSC_VER, extra = EXTRA;',
    "my inc/sub/inner.h": "int inner = 0;",
    "own.cpp": "int own = N;",
    "old.cpp": "int old = 0;",
    "Form1.resx": "",
  };

  test("gives the Debug configuration's files and settings, whatever the case of their names", () => {
    expect(load(files)).toEqual({
      name: "Pay Roll",
      sources: ["src/main.cpp", "own.cpp"],
      resources: ["Form1.resx"],
      variables: ["inner=0", "n=1", 'title="a b"', 'text="t"', "version=1310", "extra=7", "own=5"],
      problems: [],
    });
  });

  test("takes another configuration, macros and include folders", () => {
    const options = { configuration: "release", defines: ["TITLE", "EXTRA=8"], includeFolders: ["my inc"] };
    expect(load(files, ["app.VCPROJ"], options).variables.join(" ")).toBe(
      'inner=0 n=2 title=1 text=L"t" version=1310 extra=8 own=2 old=0',
    );
    expect(() => load(files, ["."], { configuration: "Ship" })).toThrow(
      "has no configuration Ship. It has Release|Win32, Debug|Win32.",
    );
  });
});

test("a .vcxproj is evaluated with its conditions, imports, wildcards and forced includes", () => {
  const debug = `Condition="'$(Configuration)|$(Platform)'=='Debug|Win32'"`;
  const project = load({
    "App.vcproj": "The file from before the upgrade.",
    "App.vcxproj": vcxproj(`
      <PropertyGroup ${debug}><CharacterSet>Unicode</CharacterSet></PropertyGroup>
      <Import Project="$(VCTargetsPath)\\Microsoft.Cpp.props"/>
      <ImportGroup><Import Project="shared.props" Condition="exists('shared.props')"/></ImportGroup>
      <ItemDefinitionGroup ${debug}><ClCompile>
        <PreprocessorDefinitions>A=$(Rate);%(PreprocessorDefinitions)</PreprocessorDefinitions>
        <ForcedIncludeFiles>first.h</ForcedIncludeFiles>
      </ClCompile></ItemDefinitionGroup>
      <ItemDefinitionGroup Condition="'$(Configuration)' != 'Debug'"><ClCompile><PreprocessorDefinitions/></ClCompile></ItemDefinitionGroup>
      <ItemGroup>
        <ClCompile Include="src\\**\\*.cpp" Exclude="src\\skip.cpp"/>
        <ClCompile Include="old.cpp"><ExcludedFromBuild ${debug}>true</ExcludedFromBuild></ClCompile>
        <ClCompile Include="gone%20now.cpp"/>
      </ItemGroup>`),
    "shared.props": vcxproj(`<PropertyGroup><Rate>3</Rate></PropertyGroup>
      <ItemDefinitionGroup><ClCompile><PreprocessorDefinitions>B=4</PreprocessorDefinitions></ClCompile></ItemDefinitionGroup>`),
    "first.h": "#define C 5 + 5",
    "src/deep/a.cpp": 'int a = A, b = B, c = C, text = TEXT("t");',
    "src/skip.cpp": "",
  });
  expect(project).toMatchObject({
    sources: ["src/deep/a.cpp"],
    variables: ["a=3", "b=4", "c=(5 + 5)", 'text=L"t"'],
    problems: ["App.vcxproj:13 missing-file: The source gone now.cpp was not found."],
  });
});

describe("a solution", () => {
  const files = {
    "All.sln": solution("App\\App.vcproj", "Tool\\Tool.vcproj", "Lib\\Lib.vcproj", "Setup\\Setup.vdproj"),
    "App/App.vcproj": vcproj("App", file("a.cpp"), {
      more: '<ProjectReference ReferencedProjectIdentifier="{A2}" Name="Lib"/>',
    }),
    "Tool/Tool.vcproj": vcproj("Tool", file("t.cpp")),
    "Lib/Lib.vcproj": vcproj("Lib", file("l.cpp"), { type: 2 }),
    "App/a.cpp": "",
    "Tool/t.cpp": "",
    "Lib/l.cpp": "",
  };

  test("gives its first application after the libraries that it uses, and names what it leaves out", () => {
    expect(load(files)).toMatchObject({
      name: "App",
      sources: ["Lib/l.cpp", "App/a.cpp"],
      problems: [
        "All.sln:7 note: The project Setup\\Setup.vdproj is not C++, and was left out.",
        "All.sln:3 note: The project Tool is not a part of this program, and was left out.",
      ],
    });
  });

  test("lets a project that is named alone find its references", () => {
    expect(load(files, ["App/App.vcproj"]).sources).toEqual(["../Lib/l.cpp", "a.cpp"]);
  });
});

test("a folder without a project gives its sources, and files give themselves", () => {
  const files = { "b.cpp": "", "a.CPP": "", "lib/c.c": "", "a.h": "", "Debug/made.cpp": "" };
  expect(load(files)).toMatchObject({ name: "(folder)", sources: ["a.CPP", "b.cpp", "lib/c.c"] });
  expect(load(files, ["lib/c.c", "b.cpp"])).toMatchObject({ name: "c", sources: ["lib/c.c", "b.cpp"] });
});

test("a quoted header of the program's own wins over a built-in one, and an angled one does not", () => {
  const files = { "math.h": "int own = 1;", "a.cpp": "#include <math.h>", "b.cpp": '#include "math.h"' };
  expect(load(files, ["a.cpp"]).variables).toEqual([]);
  expect(load(files, ["b.cpp"]).variables).toEqual(["own=1"]);
});

test.each<[Record<string, string>, string[], RegExp, ProjectOptions?]>([
  [{}, ["gone.cpp"], /gone.cpp does not exist/],
  [{ "a.txt": "" }, ["."], /holds no C\+\+ project and no C\+\+ source/],
  [{ "a.vcxproj": "", "b.vcxproj": "" }, ["."], /several projects here. Name one of them: .*a.vcxproj, .*b.vcxproj/],
  [
    { "a.vcxproj": "<Project>\n<ItemGroup>\n</Project>" },
    ["."],
    /^a.vcxproj:3:\d+: This project file is not valid XML/,
  ],
  [{ "a.sln": "Pro\0ject, and more" }, ["a.sln"], /^a.sln:1:1: This file is binary/],
  [{ "a.vcxproj": "<html/>" }, ["."], /is not a Visual C\+\+ project/],
  [{ "a.sln": solution("B.csproj") }, ["a.sln"], /leads to no C\+\+ project. It lists B.csproj/],
  [{ "a.sln": "", "a.cpp": "" }, ["a.sln", "a.cpp"], /must be the only input/],
  [
    { "a.vcxproj": vcxproj(`<PropertyGroup><A>ab</A>${"<A>$(A)$(A)</A>".repeat(60)}</PropertyGroup>`) },
    ["."],
    /property A grows past/,
  ],
  [{ "a.cpp": "" }, ["."], /klingon is not a known encoding/, { encoding: "klingon" }],
])("bad input %# is refused", (files, inputs, message, options) => {
  expect(() => load(files, inputs, options)).toThrow(message);
});

describe("encodings", () => {
  test.each([
    ["windows-1252", '"Größe: 5 € für das Café"'],
    ["windows-1252", '"¿Cuál es la opción?"'],
    ["windows-1251", '"Введите число\\nОшибка" // я и ты'],
    ["windows-1251", '"ОШИБКА"'],
    ["windows-1250", '"Zadejte číslo, příliš velké"'],
    ["windows-1250", '"Podaj liczbę, błąd wejścia"'],
    ["windows-1254", '"Bir sayı giriniz, değer yanlış"'],
    ["windows-1253", '"Δώστε έναν αριθμό παρακαλώ"'],
    ["shift_jis", '"数値を入力してください"'],
    ["gbk", '"请输入一个数字，计算结果"'],
    ["big5", '"請輸入一個數字，計算結果"'],
    ["cp949", '"숫자를 입력하세요"'],
  ])("%s is guessed from %s", (encoding, text) => {
    expect(decode(iconv.encode(text, encoding))).toEqual({ text, guessed: encoding });
  });

  test.each(["utf-8", "utf-16le", "utf-16be"])("%s needs no guess, with a byte order mark or without", (encoding) => {
    for (const addBOM of [true, false]) {
      expect(decode(iconv.encode("// é\r\nint a;\rint b;\x1a", encoding, { addBOM }))).toEqual({
        text: "// é\nint a;\nint b;",
      });
    }
  });

  test("a guess is reported, and an option replaces it", () => {
    const files = { "a.cpp": Buffer.from('\nint a = "caf\xe9";', "latin1") };
    expect(load(files)).toMatchObject({
      variables: ['a="café"'],
      problems: ["a.cpp:2 note: This file is not valid UTF-8, and was read as windows-1252."],
    });
    expect(load(files, ["."], { encoding: "1251" })).toMatchObject({ variables: ['a="cafй"'], problems: [] });
    expect(load(files, ["."], { encoding: "utf-8" }).problems).toEqual([
      "a.cpp:2 note: This file holds bytes that are not valid in its encoding.",
    ]);
  });

  test("a binary file is reported, and the others are read", () => {
    const files = { "a.cpp": Uint8Array.from({ length: 600 }, (_, n) => n * 7), "b.cpp": "int b = 1;" };
    expect(load(files)).toMatchObject({
      variables: ["b=1"],
      problems: ["a.cpp:1 syntax: This file is binary, not text."],
    });
  });
});
