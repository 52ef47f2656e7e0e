export { EncodingInfo } from "./Encoding.js";
