export { UTF8Encoding } from "./Encoding.js";
