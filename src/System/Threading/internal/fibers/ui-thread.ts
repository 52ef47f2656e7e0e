/** How to reach the thread that shows the windows. Windows Forms sets it while its message loop runs. */
export const uiThread: { post: ((action: () => void) => void) | undefined } = { post: undefined };
