export { UTF32Encoding } from "./Encoding.js";
