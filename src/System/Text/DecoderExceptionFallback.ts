export { DecoderExceptionFallback } from "./DecoderFallback.js";
