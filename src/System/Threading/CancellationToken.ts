export { CancellationToken } from "../cancellation/token.js";
