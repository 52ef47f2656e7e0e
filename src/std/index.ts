/**
 * The C++ standard library, as Visual C++ had it. A string is a JavaScript string, and a vector is an array.
 * @module std
 */

export * from "./adaptors.js";
export * from "./deque.js";
export * from "./exceptions.js";
export { swapFields } from "./internal/links.js";
export * from "./interop.js";
export * from "./ios.js";
export * from "./iostream.js";
export * from "./iterators.js";
export * from "./list.js";
export * from "./lock.js";
export * from "./manipulators.js";
export * from "./map.js";
export * from "./modifying.js";
export { partition as stable_partition, sort as stable_sort } from "./modifying.js";
export { equal_to, greater, less, type Relation } from "./order.js";
export * from "./ostream.js";
export { make_pair, pair, type Copier } from "./pair.js";
export * from "./searching.js";
export * from "./streams.js";
export { cerr as wcerr, cin as wcin, cout as wcout } from "./streams.js";
export * from "./string.js";
export * from "./vector.js";
