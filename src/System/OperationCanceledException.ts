export { OperationCanceledException } from "./internal/cancellation/token.js";
