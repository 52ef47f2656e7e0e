export { ASCIIEncoding } from "./Encoding.js";
