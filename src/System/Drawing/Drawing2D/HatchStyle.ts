import { Enum } from "../../Enum.js";
import { fullName } from "../../internal/runtime/symbols.js";

/** The pattern of a HatchBrush. The first six are as in GDI+, and the others resemble theirs. */
export class HatchStyle extends Enum<"HatchStyle"> {
  static override [fullName] = "System.Drawing.Drawing2D.HatchStyle";

  /** Horizontal. */
  static readonly Horizontal = new HatchStyle(0);
  /** Min. */
  static readonly Min = new HatchStyle(0);
  /** Vertical. */
  static readonly Vertical = new HatchStyle(1);
  /** Forward diagonal. */
  static readonly ForwardDiagonal = new HatchStyle(2);
  /** Backward diagonal. */
  static readonly BackwardDiagonal = new HatchStyle(3);
  /** Cross. */
  static readonly Cross = new HatchStyle(4);
  /** Large grid. */
  static readonly LargeGrid = new HatchStyle(4);
  /** Max. */
  static readonly Max = new HatchStyle(4);
  /** Diagonal cross. */
  static readonly DiagonalCross = new HatchStyle(5);
  /** Percent 05. */
  static readonly Percent05 = new HatchStyle(6);
  /** Percent 10. */
  static readonly Percent10 = new HatchStyle(7);
  /** Percent 20. */
  static readonly Percent20 = new HatchStyle(8);
  /** Percent 25. */
  static readonly Percent25 = new HatchStyle(9);
  /** Percent 30. */
  static readonly Percent30 = new HatchStyle(10);
  /** Percent 40. */
  static readonly Percent40 = new HatchStyle(11);
  /** Percent 50. */
  static readonly Percent50 = new HatchStyle(12);
  /** Percent 60. */
  static readonly Percent60 = new HatchStyle(13);
  /** Percent 70. */
  static readonly Percent70 = new HatchStyle(14);
  /** Percent 75. */
  static readonly Percent75 = new HatchStyle(15);
  /** Percent 80. */
  static readonly Percent80 = new HatchStyle(16);
  /** Percent 90. */
  static readonly Percent90 = new HatchStyle(17);
  /** Light downward diagonal. */
  static readonly LightDownwardDiagonal = new HatchStyle(18);
  /** Light upward diagonal. */
  static readonly LightUpwardDiagonal = new HatchStyle(19);
  /** Dark downward diagonal. */
  static readonly DarkDownwardDiagonal = new HatchStyle(20);
  /** Dark upward diagonal. */
  static readonly DarkUpwardDiagonal = new HatchStyle(21);
  /** Wide downward diagonal. */
  static readonly WideDownwardDiagonal = new HatchStyle(22);
  /** Wide upward diagonal. */
  static readonly WideUpwardDiagonal = new HatchStyle(23);
  /** Light vertical. */
  static readonly LightVertical = new HatchStyle(24);
  /** Light horizontal. */
  static readonly LightHorizontal = new HatchStyle(25);
  /** Narrow vertical. */
  static readonly NarrowVertical = new HatchStyle(26);
  /** Narrow horizontal. */
  static readonly NarrowHorizontal = new HatchStyle(27);
  /** Dark vertical. */
  static readonly DarkVertical = new HatchStyle(28);
  /** Dark horizontal. */
  static readonly DarkHorizontal = new HatchStyle(29);
  /** Dashed downward diagonal. */
  static readonly DashedDownwardDiagonal = new HatchStyle(30);
  /** Dashed upward diagonal. */
  static readonly DashedUpwardDiagonal = new HatchStyle(31);
  /** Dashed horizontal. */
  static readonly DashedHorizontal = new HatchStyle(32);
  /** Dashed vertical. */
  static readonly DashedVertical = new HatchStyle(33);
  /** Small confetti. */
  static readonly SmallConfetti = new HatchStyle(34);
  /** Large confetti. */
  static readonly LargeConfetti = new HatchStyle(35);
  /** Zig zag. */
  static readonly ZigZag = new HatchStyle(36);
  /** Wave. */
  static readonly Wave = new HatchStyle(37);
  /** Diagonal brick. */
  static readonly DiagonalBrick = new HatchStyle(38);
  /** Horizontal brick. */
  static readonly HorizontalBrick = new HatchStyle(39);
  /** Weave. */
  static readonly Weave = new HatchStyle(40);
  /** Plaid. */
  static readonly Plaid = new HatchStyle(41);
  /** Divot. */
  static readonly Divot = new HatchStyle(42);
  /** Dotted grid. */
  static readonly DottedGrid = new HatchStyle(43);
  /** Dotted diamond. */
  static readonly DottedDiamond = new HatchStyle(44);
  /** Shingle. */
  static readonly Shingle = new HatchStyle(45);
  /** Trellis. */
  static readonly Trellis = new HatchStyle(46);
  /** Sphere. */
  static readonly Sphere = new HatchStyle(47);
  /** Small grid. */
  static readonly SmallGrid = new HatchStyle(48);
  /** Small checker board. */
  static readonly SmallCheckerBoard = new HatchStyle(49);
  /** Large checker board. */
  static readonly LargeCheckerBoard = new HatchStyle(50);
  /** Outlined diamond. */
  static readonly OutlinedDiamond = new HatchStyle(51);
  /** Solid diamond. */
  static readonly SolidDiamond = new HatchStyle(52);
}
