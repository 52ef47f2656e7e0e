// The interfaces of the types whose values are JavaScript's own, and so can be met without loading any class.
import { IEnumerable as IGenericEnumerable } from "../../Collections/Generic/IEnumerable.js";
import { IList as IGenericList } from "../../Collections/Generic/IList.js";
import { IReadOnlyList } from "../../Collections/Generic/IReadOnlyList.js";
import { IList } from "../../Collections/IList.js";
import { ICloneable } from "../../ICloneable.js";
import { IComparable } from "../../IComparable.js";
import { IConvertible } from "../../IConvertible.js";
import { IEquatable } from "../../IEquatable.js";
import { IFormattable } from "../../IFormattable.js";

export const BOOLEAN_INTERFACES = [IComparable, IConvertible, IEquatable];
export const PRIMITIVE_INTERFACES = [IComparable, IConvertible, IEquatable, IFormattable];
export const STRING_INTERFACES = [IComparable, IConvertible, IEquatable, ICloneable, IGenericEnumerable];
export const ENUM_INTERFACES = [IComparable, IConvertible, IFormattable];
export const ARRAY_INTERFACES = [ICloneable, IList];

/** What an array of one dimension has besides. */
export const VECTOR_INTERFACES = [IGenericList, IReadOnlyList];
