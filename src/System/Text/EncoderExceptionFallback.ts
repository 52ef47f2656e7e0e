export { EncoderExceptionFallback } from "./EncoderFallback.js";
