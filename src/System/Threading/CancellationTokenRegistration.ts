export { CancellationTokenRegistration } from "../internal/cancellation/token.js";
