export { MenuItemCollection } from "./Menu.js";
