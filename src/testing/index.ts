/**
 * Helps Jest and Vitest to compare the library's values as .NET does.
 * @module testing
 */

export { equalityTester } from "./equality-tester.js";
