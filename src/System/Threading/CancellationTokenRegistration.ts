export { CancellationTokenRegistration } from "../cancellation/token.js";
