// The C runtime's headers. The types of the parameters tell the lowering how to pass each argument, and these
// attributes tell it the rest:
//   [as("name")]  the function of the library to call instead
//   [gives]       the result is the first buffer that it was given
//   [into]        the result points into its first argument
//   [text]        the result is a JavaScript string
//   [fresh]       the result is a new array
//   [DllImport]   it needs Windows, and is reported as a gap
//   [sized]       the size of the buffer is left out, and is that of its array

/** Declares a function for `char`, and again for `wchar_t`. The names stand as `narrow/wide`. */
function twins(declarations: string): string {
  const named = (index: number): string => declarations.replace(/(\w+)\/(\w+)/g, `$${index}`);
  return `${named(1)}\n${named(2).replace(/\bchar\b/g, "wchar_t")}`;
}

const defines = (values: Readonly<Record<string, string | number>>): string =>
  Object.entries(values)
    .map(([name, value]) => `#define ${name} ${value}`)
    .join("\n");

const stddef = `
#ifndef NULL
#define NULL 0
#endif
#define _TRUNCATE 4294967295U
#define _countof(array) (sizeof(array) / sizeof((array)[0]))
#define offsetof(type, field) __offset_of(&((type*)0)->field)
typedef unsigned int size_t; typedef unsigned int rsize_t; typedef int ptrdiff_t; typedef int errno_t;
typedef int intptr_t; typedef unsigned int uintptr_t; typedef long long time_t; typedef unsigned short wint_t;
size_t __offset_of(const void*);
class va_list {};
`;

const stdarg = `
#include <stddef.h>
va_list __va_rest();
template <class T> T __va_next(va_list);
#define va_start(list, last) (list = __va_rest())
#define va_arg(list, type) __va_next<type >(list)
#define va_end(list)
`;

const errno = `
extern int& errno;
${defines({ ENOENT: 2, EIO: 5, EBADF: 9, EACCES: 13, EEXIST: 17, EINVAL: 22, ENOSPC: 28, EDOM: 33, ERANGE: 34 })}
`;

const stdio = `
#include <stddef.h>
${defines({ EOF: "(-1)", SEEK_SET: 0, SEEK_CUR: 1, SEEK_END: 2, BUFSIZ: 512, FILENAME_MAX: 260 })}
struct FILE {};
typedef long long fpos_t;
extern FILE* stdin; extern FILE* stdout; extern FILE* stderr;
${twins(`
FILE* fopen/_wfopen(const char*, const char*); errno_t fopen_s/_wfopen_s(FILE**, const char*, const char*);
int printf/wprintf(const char*, ...); int printf_s/wprintf_s(const char*, ...); int fprintf/fwprintf(FILE*, const char*, ...);
int sprintf_s/swprintf_s(char*, size_t, const char*, ...); [sized] int sprintf_s/swprintf_s(char*, const char*, ...);
int _snprintf/_snwprintf(char*, size_t, const char*, ...);
int scanf/wscanf(const char*, ...); int fscanf/fwscanf(FILE*, const char*, ...);
int sscanf/swscanf(const char*, const char*, ...); int sscanf_s/swscanf_s(const char*, const char*, ...);
[gives] char* fgets/fgetws(char*, int, FILE*); int fputs/fputws(const char*, FILE*); int puts/_putws(const char*);
int remove/_wremove(const char*);
[as("printf")] int vprintf/vwprintf(const char*, va_list); [as("fprintf")] int vfprintf/vfwprintf(FILE*, const char*, va_list);
[as("sprintf")] int vsprintf/vswprintf(char*, const char*, va_list);
[as("sprintf_s")] int vsprintf_s/vswprintf_s(char*, size_t, const char*, va_list);
[as("sprintf_s"), sized] int vsprintf_s/vswprintf_s(char*, const char*, va_list);
[as("_snprintf")] int _vsnprintf/_vsnwprintf(char*, size_t, const char*, va_list);`)}
int sprintf(char*, const char*, ...); int snprintf(char*, size_t, const char*, ...); int fprintf_s(FILE*, const char*, ...);
int swprintf(wchar_t*, size_t, const wchar_t*, ...); [as("sprintf")] int swprintf(wchar_t*, const wchar_t*, ...);
int _snprintf_s(char*, size_t, size_t, const char*, ...); [sized] int _snprintf_s(char*, size_t, const char*, ...);
[as("snprintf")] int vsnprintf(char*, size_t, const char*, va_list);
int scanf_s(const char*, ...); int fscanf_s(FILE*, const char*, ...);
[DllImport] FILE* _popen(const char*, const char*); [DllImport] int _pclose(FILE*);
FILE* freopen(const char*, const char*, FILE*); FILE* tmpfile(); int fclose(FILE*); int fflush(FILE*);
int fgetc(FILE*); int getc(FILE*); int getchar(); int ungetc(int, FILE*);
int fputc(int, FILE*); int putc(int, FILE*); int putchar(int); void perror(const char*);
[gives] char* gets(char*); [gives] char* gets_s(char*, size_t); [gives, sized] char* gets_s(char*);
size_t fread(void*, size_t, size_t, FILE*); size_t fwrite(const void*, size_t, size_t, FILE*);
int fseek(FILE*, long, int); int _fseeki64(FILE*, long long, int); long ftell(FILE*); long long _ftelli64(FILE*);
int fgetpos(FILE*, fpos_t*); int fsetpos(FILE*, const fpos_t*); void rewind(FILE*);
int feof(FILE*); int ferror(FILE*); void clearerr(FILE*); int rename(const char*, const char*); int _unlink(const char*);
`;

const string = `
#include <stddef.h>
[gives] void* memset(void*, int, size_t); [gives] void* memcpy(void*, const void*, size_t);
[gives] void* memmove(void*, const void*, size_t); int memcmp(const void*, const void*, size_t);
errno_t memcpy_s(void*, size_t, const void*, size_t); [into] char* memchr(const void*, int, size_t);
${twins(`
size_t strlen/wcslen(const char*);
[gives] char* strcpy/wcscpy(char*, const char*); [gives] char* strncpy/wcsncpy(char*, const char*, size_t);
[gives] char* strcat/wcscat(char*, const char*); [gives] char* strncat/wcsncat(char*, const char*, size_t);
errno_t strcpy_s/wcscpy_s(char*, size_t, const char*); [sized] errno_t strcpy_s/wcscpy_s(char*, const char*);
errno_t strcat_s/wcscat_s(char*, size_t, const char*); [sized] errno_t strcat_s/wcscat_s(char*, const char*);
errno_t strncpy_s/wcsncpy_s(char*, size_t, const char*, size_t); [sized] errno_t strncpy_s/wcsncpy_s(char*, const char*, size_t);
int strcmp/wcscmp(const char*, const char*); int strncmp/wcsncmp(const char*, const char*, size_t);
int _stricmp/_wcsicmp(const char*, const char*); int _strnicmp/_wcsnicmp(const char*, const char*, size_t);
[into] char* strchr/wcschr(const char*, char); [into] char* strrchr/wcsrchr(const char*, char);
[into] char* strstr/wcsstr(const char*, const char*); [into] char* strpbrk/wcspbrk(const char*, const char*);
size_t strspn/wcsspn(const char*, const char*); size_t strcspn/wcscspn(const char*, const char*);
char* strtok/wcstok(char*, const char*); char* strtok_s/wcstok_s(char*, const char*, char**);
[fresh] char* _strdup/_wcsdup(const char*);
[gives] char* _strlwr/_wcslwr(char*); [gives] char* _strupr/_wcsupr(char*); [gives] char* _strrev/_wcsrev(char*);`)}
size_t strnlen(const char*, size_t); [text] char* strerror(int); [fresh] char* strdup(const char*);
errno_t strncat_s(char*, size_t, const char*, size_t); [sized] errno_t strncat_s(char*, const char*, size_t);
int stricmp(const char*, const char*); int _strcmpi(const char*, const char*); int strnicmp(const char*, const char*, size_t);
[as("strcmp")] int strcoll(const char*, const char*);
[gives] char* strlwr(char*); [gives] char* strupr(char*); [gives] char* strrev(char*);
`;

const CLASSES = "alpha digit xdigit alnum upper lower space blank punct cntrl graph print ascii".split(" ");

const ctype = `
#include <stddef.h>
${CLASSES.map((name) => `int is${name}(int); [as("is${name}")] int isw${name}(int);`).join("\n")}
int toupper(int); int tolower(int); [as("toupper")] int towupper(int); [as("tolower")] int towlower(int);
`;

const absolute = `
int abs(int); long labs(long); long long llabs(long long); long long _abs64(long long);
[as("abs")] long abs(long); [as("llabs")] long long abs(long long); [as("fabs")] double abs(double); [as("fabs")] float abs(float);
`;

const stdlib = `
#include <stddef.h>
#include <errno.h>
#include <limits.h>
#include <__abs.h>
${defines({ RAND_MAX: "0x7fff", EXIT_SUCCESS: 0, EXIT_FAILURE: 1, _MAX_PATH: 260 })}
#define __max(a, b) (((a) > (b)) ? (a) : (b))
#define __min(a, b) (((a) < (b)) ? (a) : (b))
void* malloc(size_t); void* calloc(size_t, size_t); void* realloc(void*, size_t); void free(void*);
int rand(); void srand(unsigned int); void srand(time_t); void srand(int); void srand(long); void srand(unsigned long);
${twins(`
int atoi/_wtoi(const char*); long atol/_wtol(const char*); double atof/_wtof(const char*);
long strtol/wcstol(const char*, char**, int); unsigned long strtoul/wcstoul(const char*, char**, int);
double strtod/wcstod(const char*, char**); [gives] char* _itoa/_itow(int, char*, int);
errno_t _itoa_s/_itow_s(int, char*, size_t, int); [sized] errno_t _itoa_s/_itow_s(int, char*, int);`)}
long long atoll(const char*); long long _atoi64(const char*); float strtof(const char*, char**);
long long strtoll(const char*, char**, int); long long _strtoi64(const char*, char**, int);
unsigned long long strtoull(const char*, char**, int); unsigned long long _strtoui64(const char*, char**, int);
[gives] char* itoa(int, char*, int); [gives] char* ltoa(long, char*, int); [gives] char* _ltoa(long, char*, int);
[gives] char* _ultoa(unsigned long, char*, int); [gives] char* _i64toa(long long, char*, int);
errno_t _ltoa_s(long, char*, size_t, int); [sized] errno_t _ltoa_s(long, char*, int);
size_t mbstowcs(wchar_t*, const char*, size_t); size_t wcstombs(char*, const wchar_t*, size_t);
errno_t mbstowcs_s(size_t*, wchar_t*, size_t, const char*, size_t); [sized] errno_t mbstowcs_s(size_t*, wchar_t*, const char*, size_t);
errno_t wcstombs_s(size_t*, char*, size_t, const wchar_t*, size_t); [sized] errno_t wcstombs_s(size_t*, char*, const wchar_t*, size_t);
void qsort(void*, size_t, size_t, int (*)(const void*, const void*));
void* bsearch(const void*, const void*, size_t, size_t, int (*)(const void*, const void*));
[text] char* getenv(const char*); int system(const char*); void exit(int); void abort(); int atexit(void (*)());
`;

const UNARY =
  "sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh exp log log2 log10 sqrt cbrt floor ceil trunc round rint fabs";
const BINARY = "atan2 pow fmod hypot fmin fmax copysign";

/** A float keeps its type. Integers go to the first overload, which takes doubles. */
const mathFunctions = (names: string, parameters: (type: string) => string): string =>
  names
    .split(" ")
    .map((name) => `double ${name}(${parameters("double")}); [as("${name}")] float ${name}f(${parameters("float")});`)
    .join("\n");

const math = `
#include <stddef.h>
#include <__abs.h>
${defines({ M_E: Math.E, M_PI: Math.PI, M_PI_2: Math.PI / 2, M_PI_4: Math.PI / 4, M_1_PI: 1 / Math.PI, M_2_PI: 2 / Math.PI })}
${defines({ M_SQRT2: Math.SQRT2, M_SQRT1_2: Math.SQRT1_2, M_LN2: Math.LN2, M_LN10: Math.LN10, M_LOG2E: Math.LOG2E, M_LOG10E: Math.LOG10E })}
extern const double HUGE_VAL; extern const float INFINITY; extern const float NAN;
${mathFunctions(UNARY, (type) => type)}
${mathFunctions(BINARY, (type) => `${type}, ${type}`)}
double _hypot(double, double); double ldexp(double, int); double frexp(double, int*); double modf(double, double*);
bool isnan(double); bool isinf(double); bool isfinite(double);
[as("isnan")] bool _isnan(double); [as("isfinite")] bool _finite(double);
`;

const time = `
#include <stddef.h>
#define CLOCKS_PER_SEC 1000
#define CLK_TCK CLOCKS_PER_SEC
typedef long clock_t;
struct tm { int tm_sec, tm_min, tm_hour, tm_mday, tm_mon, tm_year, tm_wday, tm_yday, tm_isdst; };
time_t time(time_t*); clock_t clock(); double difftime(time_t, time_t); time_t mktime(tm*);
tm* localtime(const time_t*); tm* gmtime(const time_t*); errno_t localtime_s(tm*, const time_t*); errno_t gmtime_s(tm*, const time_t*);
[text] char* asctime(const tm*); [text] char* ctime(const time_t*);
errno_t asctime_s(char*, size_t, const tm*); [sized] errno_t asctime_s(char*, const tm*);
errno_t ctime_s(char*, size_t, const time_t*); [sized] errno_t ctime_s(char*, const time_t*);
${twins("size_t strftime/wcsftime(char*, size_t, const char*, const tm*);")}
`;

const limits = `
${defines({ CHAR_BIT: 8, CHAR_MIN: "(-128)", CHAR_MAX: 127, SCHAR_MIN: "(-128)", SCHAR_MAX: 127, UCHAR_MAX: 255 })}
${defines({ SHRT_MIN: "(-32768)", SHRT_MAX: 32767, USHRT_MAX: 65535, INT_MIN: "(-2147483647 - 1)", INT_MAX: 2147483647 })}
${defines({ UINT_MAX: "4294967295U", LONG_MIN: "(-2147483647L - 1)", LONG_MAX: "2147483647L", ULONG_MAX: "4294967295UL" })}
${defines({ LLONG_MIN: "(-9223372036854775807LL - 1)", LLONG_MAX: "9223372036854775807LL", ULLONG_MAX: "18446744073709551615ULL" })}
`;

const float = `
${defines({ DBL_MAX: Number.MAX_VALUE, DBL_MIN: 2 ** -1022, DBL_EPSILON: Number.EPSILON, DBL_DIG: 15 })}
${defines({ FLT_MAX: "3.402823466e+38F", FLT_MIN: "1.175494351e-38F", FLT_EPSILON: "1.192092896e-07F", FLT_DIG: 6 })}
#include <math.h>
`;

const stdint = `
#include <stddef.h>
typedef signed char int8_t; typedef short int16_t; typedef int int32_t; typedef long long int64_t;
typedef unsigned char uint8_t; typedef unsigned short uint16_t; typedef unsigned int uint32_t; typedef unsigned long long uint64_t;
${defines({ INT8_MAX: 127, INT16_MAX: 32767, INT32_MAX: 2147483647, INT32_MIN: "(-2147483647 - 1)", INT64_MAX: "9223372036854775807LL" })}
${defines({ UINT8_MAX: 255, UINT16_MAX: 65535, UINT32_MAX: "4294967295U", UINT64_MAX: "18446744073709551615ULL" })}
`;

const assert = `
void assert(bool, const char*);
#ifdef NDEBUG
#define assert(condition)
#else
#define assert(condition) assert((bool)(condition), #condition)
#endif
`;

/** Each name of <tchar.h>, with the narrow and the wide one that it stands for. */
const GENERIC_NAMES = `_tmain main wmain, _tWinMain WinMain wWinMain, _tprintf printf wprintf, _tprintf_s printf_s wprintf_s,
_ftprintf fprintf fwprintf, _stprintf sprintf swprintf, _stprintf_s sprintf_s swprintf_s, _sntprintf _snprintf _snwprintf,
_tscanf scanf wscanf, _stscanf sscanf swscanf, _stscanf_s sscanf_s swscanf_s, _tfopen fopen _wfopen, _tfopen_s fopen_s _wfopen_s,
_fgetts fgets fgetws, _fputts fputs fputws, _putts puts _putws, _tremove remove _wremove, _tcslen strlen wcslen,
_tcscpy strcpy wcscpy, _tcscpy_s strcpy_s wcscpy_s, _tcsncpy strncpy wcsncpy, _tcsncpy_s strncpy_s wcsncpy_s,
_tcscat strcat wcscat, _tcscat_s strcat_s wcscat_s, _tcsncat strncat wcsncat, _tcscmp strcmp wcscmp, _tcsncmp strncmp wcsncmp,
_tcsicmp _stricmp _wcsicmp, _tcschr strchr wcschr, _tcsrchr strrchr wcsrchr, _tcsstr strstr wcsstr, _tcstok strtok wcstok,
_tcsdup _strdup _wcsdup, _tcsupr _strupr _wcsupr, _tcslwr _strlwr _wcslwr, _ttoi atoi _wtoi, _tstoi atoi _wtoi, _ttol atol _wtol,
_tstof atof _wtof, _tcstol strtol wcstol, _tcstod strtod wcstod, _itot _itoa _itow, _itot_s _itoa_s _itow_s, _tcsftime strftime wcsftime`;

const genericNames = (column: number): string =>
  GENERIC_NAMES.split(",")
    .map((row) => row.trim().split(" "))
    .map((names) => `#define ${names[0] as string} ${names[column] as string}`)
    .join("\n");

const tchar = `
#include <string.h>
#if defined(_UNICODE) || defined(UNICODE)
typedef wchar_t TCHAR;
#define __T(text) L##text
${genericNames(2)}
#else
typedef char TCHAR;
#define __T(text) text
${genericNames(1)}
#endif
#undef _TCHAR
typedef TCHAR _TCHAR;
#define _T(text) __T(text)
#define _TEXT(text) __T(text)
`;

const windows = `
#include <tchar.h>
#include <stdlib.h>
#include <ctype.h>
#include <stdarg.h>
#define _WINDOWS_
${defines({ TRUE: 1, FALSE: 0, MAX_PATH: 260, INFINITE: "0xFFFFFFFF", WINAPI: "", APIENTRY: "", CALLBACK: "", CONST: "const", VOID: "void" })}
#define TEXT(text) __T(text)
#define IN
#define OUT
#define OPTIONAL
#define UNREFERENCED_PARAMETER(name)
#define LOBYTE(word) ((BYTE)((word) & 0xff))
#define HIBYTE(word) ((BYTE)(((word) >> 8) & 0xff))
#define LOWORD(value) ((WORD)((value) & 0xffff))
#define HIWORD(value) ((WORD)(((value) >> 16) & 0xffff))
#define MAKEWORD(low, high) ((WORD)((BYTE)(low) | ((BYTE)(high) << 8)))
#define MAKELONG(low, high) ((LONG)((WORD)(low) | ((WORD)(high) << 16)))
#define RGB(red, green, blue) ((COLORREF)((BYTE)(red) | ((BYTE)(green) << 8) | ((BYTE)(blue) << 16)))
#define CopyMemory memcpy
#ifndef NOMINMAX
#define max(a, b) (((a) > (b)) ? (a) : (b))
#define min(a, b) (((a) < (b)) ? (a) : (b))
#endif
typedef int BOOL, INT; typedef unsigned int UINT; typedef long LONG; typedef unsigned long DWORD, ULONG, COLORREF;
typedef char CHAR; typedef unsigned char BYTE, UCHAR, BOOLEAN, byte; typedef short SHORT; typedef unsigned short WORD, USHORT;
typedef long long LONGLONG; typedef unsigned long long ULONGLONG; typedef float FLOAT; typedef wchar_t WCHAR;
typedef char *LPSTR, *PSTR, *PCHAR; typedef const char *LPCSTR, *PCSTR; typedef wchar_t *LPWSTR, *PWSTR; typedef const wchar_t *LPCWSTR, *PCWSTR;
typedef TCHAR* LPTSTR; typedef const TCHAR* LPCTSTR; typedef BYTE *LPBYTE, *PBYTE; typedef DWORD* LPDWORD; typedef void *LPVOID, *PVOID, *HINSTANCE;
void Sleep(DWORD); DWORD GetTickCount(); void ZeroMemory(void*, size_t); int wsprintf(TCHAR*, const TCHAR*, ...);
`;

const including = (...names: string[]): string => names.map((name) => `#include <${name}>`).join("\n");

/** The headers that C++ also has under a name such as <cstdio>. */
export const standardHeaders: Readonly<Record<string, string>> = {
  ...{ stddef, stdarg, errno, stdio, string, ctype, stdlib, math, time, limits, float, stdint, assert },
  locale: `${defines({ LC_ALL: 0, LC_COLLATE: 1, LC_CTYPE: 2, LC_MONETARY: 3, LC_NUMERIC: 4, LC_TIME: 5 })}
[text] char* setlocale(int, const char*);`,
  wchar: including("stdio.h", "stdlib.h", "string.h", "ctype.h", "time.h"),
  wctype: including("ctype.h"),
};

/** What they declare is not translated. They are here so that its use is reported as Win32, and not as an absent file. */
const WIN32_HEADERS =
  "windef winbase winuser windowsx winsock winsock2 ws2tcpip commctrl commdlg mmsystem shellapi shlobj".split(" ");

export const microsoftHeaders: Readonly<Record<string, string>> = {
  tchar,
  windows,
  __abs: absolute,
  conio: "int _getch(); int getch(); int _getche(); int getche(); int _kbhit(); int kbhit();",
  malloc: including("stdlib.h"),
  memory: including("string.h"),
  process: including("stdlib.h"),
  search: including("stdlib.h"),
  ...Object.fromEntries(WIN32_HEADERS.map((name) => [name, including("windows.h")])),
  sdkddkver: "",
  stdbool: "",
};
