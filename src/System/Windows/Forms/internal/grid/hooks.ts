// The members through which the rows, columns and cells of a grid, and its workings, reach each other.

/** The member through which rows, columns and cells reach the workings of their grid. */
export const grid = Symbol("grid");
/** A method that gives the part of a cell's view that is particular to its kind, from its formatted value. */
export const cellLook = Symbol("cellLook");
/** A getter for how a kind of cell is edited. */
export const editedBy = Symbol("editedBy");
/** The values from which a cell of a list's kind is chosen. */
export const choices = Symbol("choices");
/** The width that was set, whatever the column has been fitted to. */
export const askedWidth = Symbol("askedWidth");
/** The item of a bound grid that a row shows. */
export const boundItem = Symbol("boundItem");
