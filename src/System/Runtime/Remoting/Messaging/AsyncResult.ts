export { AsyncResult } from "../../../Threading/internal/fibers/async-result.js";
