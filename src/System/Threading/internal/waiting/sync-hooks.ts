/**
 * Called wherever one thread may signal another, to find changes to copied objects that the other would miss. They are
 * set only while this thread has such copies.
 */
export const syncHooks: {
  /** Before this thread releases a lock, sets an event or a flag, or goes to sleep. */
  beforeRelease: (() => void) | undefined;
  /** After it has taken a lock, read a flag, or come out of a wait. */
  afterAcquire: (() => void) | undefined;
} = { beforeRelease: undefined, afterAcquire: undefined };
