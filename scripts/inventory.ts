// The one list of entry points. The build, the index files, package.json's exports and the docs all derive from it.
import { existsSync } from "node:fs";

export interface Entry {
  /** What follows `tscorlib/` in an import, and the folder under src/. */
  readonly path: string;
  readonly summary: string;
}

/** Lower layers first: the build gives each module to the first entry that needs it. */
const declared: Record<string, string> = {
  System: "Strings, numbers, dates, the console, exceptions and the object model.",
  "System/Globalization": "Cultures, and the rules by which they format, parse and compare.",
  "System/Text": "StringBuilder and character encodings.",
  "System/Collections": "The classic collections.",
  "System/Collections/Generic": "The generic collections.",
  "System/Collections/ObjectModel": "Collection wrappers.",
  "System/Collections/Specialized": "Collections of strings, and ordered dictionaries.",
  "System/Linq": "Lazy queries over any iterable.",
  "System/Text/RegularExpressions": "The .NET dialect of regular expressions.",
  "System/Text/Json/Serialization": "How JsonSerializer treats enums, numbers and default values.",
  "System/Text/Json": "Reads and writes JSON as .NET does, with no loss of digits.",
  "System/IO": "Files, directories, streams, readers and writers.",
  "System/Diagnostics": "Timing, tracing, and starting other programs.",
  "System/Security": "The exception for a missing permission.",
  "System/Security/Cryptography": "Hash algorithms.",
  language: "Stand-ins for what the compiler and the runtime did.",
  "System/Threading": "Blocking threads, and the objects that synchronise them.",
  "System/Threading/Tasks": "Tasks and parallel loops.",
  "System/Collections/Concurrent": "Queues that threads share.",
  "System/Runtime/Remoting/Messaging": "The result of a delegate's BeginInvoke.",
  extensions: "Puts the instance members of strings, numbers, booleans and arrays on their JavaScript prototypes.",
  "System/Timers": "A timer that raises events.",
  "System/Drawing": "Geometry, colours, images and painting.",
  "System/Drawing/Drawing2D": "Transforms and drawing modes.",
  "System/Drawing/Imaging": "Image file and pixel formats.",
  "System/Drawing/Text": "How text is smoothed.",
  "System/Drawing/Printing": "Printing to PDF.",
  "System/Windows/Forms": "Forms, controls and dialogs, shown in the browser.",
  "System/Media": "The system's sounds.",
  "System/Resources": "The texts, pictures and icons that a program brings with it.",
  "System/ComponentModel": "Components, their containers and cancellable events.",
  crt: "The C runtime, as Visual C++ had it.",
  std: "The C++ standard library, as Visual C++ had it.",
  "System/Runtime/InteropServices": "Moving text and arrays to and from native memory.",
  "System/Xml": "XML documents, readers and writers.",
  "System/Xml/XPath": "Queries over XML, and a cursor that reads it as they do.",
  ATL: "ATL Server response files.",
  testing: "Helps test runners to compare the library's values.",
  translator: "Translates Managed C++ programs to TypeScript.",
};

export const entries: readonly Entry[] = Object.entries(declared)
  .map(([path, summary]) => ({ path, summary }))
  .filter(({ path }) => existsSync(`src/${path}`));

/** The entries that are .NET namespaces. Their index files are generated. */
export const namespaces = entries.filter(({ path }) => path.startsWith("System"));

/** The module behind the import `#culture-tables`, by the condition that a bundler is given. */
export const CULTURE_TABLES = {
  "tscorlib-chosen-cultures": "System/Globalization/internal/cultures/chosen-tables",
  default: "System/Globalization/internal/cultures/all-tables",
};
