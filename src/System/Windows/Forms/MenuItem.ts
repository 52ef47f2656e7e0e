export { MenuItem } from "./Menu.js";
