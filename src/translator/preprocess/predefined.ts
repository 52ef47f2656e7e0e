import type { SourceFile } from "../source/source-file.js";

const compiler = `
#ifndef _MSC_VER
#define _MSC_VER 1900
#endif
#if _MSC_VER >= 1400
#define __cplusplus_cli 200406
#define _M_CEE 1
#endif
#define __cplusplus 199711L
#define _MANAGED 1
#define _WIN32 1
#define _M_IX86 600
#define _MSC_EXTENSIONS 1
#define _INTEGRAL_MAX_BITS 64
#define _CPPUNWIND 1
#define _MT 1
#define __DATE__ "Jan  1 2000"
#define __TIME__ "00:00:00"
`;

/** Other spellings of keywords, and keywords that mean nothing after translation. */
const keywords = `
#define __int8 char
#define __int16 short
#define __int32 int
#define _int64 __int64
#define __wchar_t wchar_t
#define __nullptr nullptr
#define __inline inline
#define _inline inline
#define __forceinline inline
#define _asm __asm
#define __declspec(...)
#define _declspec(...)
#define __pragma(...)
#define _Pragma(...)
#define __assume(...)
#define __noop(...) 0
#define __cdecl
#define _cdecl
#define __stdcall
#define _stdcall
#define __fastcall
#define __thiscall
#define __clrcall
#define __vectorcall
#define __w64
#define __ptr32
#define __ptr64
#define __restrict
#define __unaligned
`;

/** What the stdafx.h of Visual Studio's templates brought in. */
const templates = `
#define NULL 0
#define WINAPI
#define APIENTRY
#define CALLBACK
#define _tmain main
#define _tWinMain WinMain
#if defined(_UNICODE) || defined(UNICODE)
#define __T(text) L ## text
#define _TCHAR wchar_t
#else
#define __T(text) text
#define _TCHAR char
#endif
#define _T(text) __T(text)
#define _TEXT(text) __T(text)
#define TEXT(text) __T(text)
`;

const builtIn: SourceFile = { path: "(predefined)", text: compiler + keywords + templates };

/** The directives that run before every source file. Those given come first, as the built-in ones test them, and last, to win. */
export function predefinedMacros(defines: ReadonlyMap<string, string>): SourceFile[] {
  const given = [...defines].map(([name, value]) => `#define ${`${name} ${value}`.replaceAll("\n", " ")} \n`);
  const commandLine = { path: "(command line)", text: given.join("") };
  return [commandLine, builtIn, commandLine];
}
