/** Runs the hook that follows a change, and takes the change back if the hook throws. */
export function completeOrUndo(complete: () => void, undo: () => void): void {
  try {
    complete();
  } catch (thrown) {
    undo();
    throw thrown;
  }
}
