export { UnicodeEncoding } from "./Encoding.js";
