/** The value is there, and is valid. */
export const VALIDATION_S_OK = 0;
/** The name is there, with an empty value. */
export const VALIDATION_S_EMPTY = 1;
/** The name is not there. */
export const VALIDATION_E_PARAMNOTFOUND = 2;
/** The value cannot be read as the type. */
export const VALIDATION_E_INVALIDPARAM = 0x80000005;
/** A failure of the handler's own finding, for `CValidateContext.AddResult`. */
export const VALIDATION_E_FAIL = 0x80000006;
/** The value, or the length of a string, is below the minimum. */
export const VALIDATION_E_LENGTHMIN = 0x80000083;
/** The value, or the length of a string, is above the maximum. */
export const VALIDATION_E_LENGTHMAX = 0x80000084;

/** The flag that makes a `CValidateContext` count an empty value as a failure. */
export const ATL_EMPTY_PARAMS_ARE_FAILURES = 1;

/** Whether a result is {@link VALIDATION_S_OK} or {@link VALIDATION_S_EMPTY}. */
export function VALIDATION_SUCCEEDED(result: number): boolean {
  return result === VALIDATION_S_OK || result === VALIDATION_S_EMPTY;
}
