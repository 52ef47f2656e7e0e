export { CancellationToken } from "../internal/cancellation/token.js";
