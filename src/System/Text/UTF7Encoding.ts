export { UTF7Encoding } from "./Encoding.js";
