export { DecoderReplacementFallback } from "./DecoderFallback.js";
