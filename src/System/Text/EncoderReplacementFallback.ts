export { EncoderReplacementFallback } from "./EncoderFallback.js";
