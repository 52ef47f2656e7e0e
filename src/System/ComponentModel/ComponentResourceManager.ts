export { ComponentResourceManager } from "../Resources/internal/component-resources.js";
