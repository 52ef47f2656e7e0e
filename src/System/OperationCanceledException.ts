export { OperationCanceledException } from "./cancellation/token.js";
