import { Enum } from "../../Enum.js";
import { fullName } from "../../internal/runtime/symbols.js";

/** What a control is, to a screen reader. */
export class AccessibleRole extends Enum<"AccessibleRole"> {
  static override [fullName] = "System.Windows.Forms.AccessibleRole";

  /** The role "default". */
  static readonly Default = new AccessibleRole(-1);
  /** The role "none". */
  static readonly None = new AccessibleRole(0);
  /** The role "title bar". */
  static readonly TitleBar = new AccessibleRole(1);
  /** The role "menu bar". */
  static readonly MenuBar = new AccessibleRole(2);
  /** The role "scroll bar". */
  static readonly ScrollBar = new AccessibleRole(3);
  /** The role "grip". */
  static readonly Grip = new AccessibleRole(4);
  /** The role "sound". */
  static readonly Sound = new AccessibleRole(5);
  /** The role "cursor". */
  static readonly Cursor = new AccessibleRole(6);
  /** The role "caret". */
  static readonly Caret = new AccessibleRole(7);
  /** The role "alert". */
  static readonly Alert = new AccessibleRole(8);
  /** The role "window". */
  static readonly Window = new AccessibleRole(9);
  /** The role "client". */
  static readonly Client = new AccessibleRole(10);
  /** The role "menu popup". */
  static readonly MenuPopup = new AccessibleRole(11);
  /** The role "menu item". */
  static readonly MenuItem = new AccessibleRole(12);
  /** The role "tool tip". */
  static readonly ToolTip = new AccessibleRole(13);
  /** The role "application". */
  static readonly Application = new AccessibleRole(14);
  /** The role "document". */
  static readonly Document = new AccessibleRole(15);
  /** The role "pane". */
  static readonly Pane = new AccessibleRole(16);
  /** The role "chart". */
  static readonly Chart = new AccessibleRole(17);
  /** The role "dialog". */
  static readonly Dialog = new AccessibleRole(18);
  /** The role "border". */
  static readonly Border = new AccessibleRole(19);
  /** The role "grouping". */
  static readonly Grouping = new AccessibleRole(20);
  /** The role "separator". */
  static readonly Separator = new AccessibleRole(21);
  /** The role "tool bar". */
  static readonly ToolBar = new AccessibleRole(22);
  /** The role "status bar". */
  static readonly StatusBar = new AccessibleRole(23);
  /** The role "table". */
  static readonly Table = new AccessibleRole(24);
  /** The role "column header". */
  static readonly ColumnHeader = new AccessibleRole(25);
  /** The role "row header". */
  static readonly RowHeader = new AccessibleRole(26);
  /** The role "column". */
  static readonly Column = new AccessibleRole(27);
  /** The role "row". */
  static readonly Row = new AccessibleRole(28);
  /** The role "cell". */
  static readonly Cell = new AccessibleRole(29);
  /** The role "link". */
  static readonly Link = new AccessibleRole(30);
  /** The role "help balloon". */
  static readonly HelpBalloon = new AccessibleRole(31);
  /** The role "character". */
  static readonly Character = new AccessibleRole(32);
  /** The role "list". */
  static readonly List = new AccessibleRole(33);
  /** The role "list item". */
  static readonly ListItem = new AccessibleRole(34);
  /** The role "outline". */
  static readonly Outline = new AccessibleRole(35);
  /** The role "outline item". */
  static readonly OutlineItem = new AccessibleRole(36);
  /** The role "page tab". */
  static readonly PageTab = new AccessibleRole(37);
  /** The role "property page". */
  static readonly PropertyPage = new AccessibleRole(38);
  /** The role "indicator". */
  static readonly Indicator = new AccessibleRole(39);
  /** The role "graphic". */
  static readonly Graphic = new AccessibleRole(40);
  /** The role "static text". */
  static readonly StaticText = new AccessibleRole(41);
  /** The role "text". */
  static readonly Text = new AccessibleRole(42);
  /** The role "push button". */
  static readonly PushButton = new AccessibleRole(43);
  /** The role "check button". */
  static readonly CheckButton = new AccessibleRole(44);
  /** The role "radio button". */
  static readonly RadioButton = new AccessibleRole(45);
  /** The role "combo box". */
  static readonly ComboBox = new AccessibleRole(46);
  /** The role "drop list". */
  static readonly DropList = new AccessibleRole(47);
  /** The role "progress bar". */
  static readonly ProgressBar = new AccessibleRole(48);
  /** The role "dial". */
  static readonly Dial = new AccessibleRole(49);
  /** The role "hotkey field". */
  static readonly HotkeyField = new AccessibleRole(50);
  /** The role "slider". */
  static readonly Slider = new AccessibleRole(51);
  /** The role "spin button". */
  static readonly SpinButton = new AccessibleRole(52);
  /** The role "diagram". */
  static readonly Diagram = new AccessibleRole(53);
  /** The role "animation". */
  static readonly Animation = new AccessibleRole(54);
  /** The role "equation". */
  static readonly Equation = new AccessibleRole(55);
  /** The role "button drop down". */
  static readonly ButtonDropDown = new AccessibleRole(56);
  /** The role "button menu". */
  static readonly ButtonMenu = new AccessibleRole(57);
  /** The role "button drop down grid". */
  static readonly ButtonDropDownGrid = new AccessibleRole(58);
  /** The role "white space". */
  static readonly WhiteSpace = new AccessibleRole(59);
  /** The role "page tab list". */
  static readonly PageTabList = new AccessibleRole(60);
  /** The role "clock". */
  static readonly Clock = new AccessibleRole(61);
  /** The role "split button". */
  static readonly SplitButton = new AccessibleRole(62);
  /** The role "ip address". */
  static readonly IpAddress = new AccessibleRole(63);
  /** The role "outline button". */
  static readonly OutlineButton = new AccessibleRole(64);
}
