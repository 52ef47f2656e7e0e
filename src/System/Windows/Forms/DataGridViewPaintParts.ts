import { nameFlags } from "../../internal/types/declarations.js";

/** The parts of a cell. Combine them with `|`. */
export enum DataGridViewPaintParts {
  /** No part. */
  None = 0,
  /** The background. */
  Background = 1,
  /** The border. */
  Border = 2,
  /** The content background. */
  ContentBackground = 4,
  /** The content foreground. */
  ContentForeground = 8,
  /** The error icon. */
  ErrorIcon = 0x10,
  /** The focus. */
  Focus = 0x20,
  /** The selection background. */
  SelectionBackground = 0x40,
  /** Every part. */
  All = 0x7f,
}

nameFlags(DataGridViewPaintParts, "System.Windows.Forms.DataGridViewPaintParts");
