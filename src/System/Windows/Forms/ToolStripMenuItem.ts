export { ToolStripMenuItem } from "./ToolStripDropDownItem.js";
