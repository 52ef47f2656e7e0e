// The running Timers. They tick only while a message loop runs, on its thread.
import { sceneHooks } from "./scene.js";

const running = new Map<object, { due: number; readonly interval: number; readonly tick: () => void }>();

export function startTimer(owner: object, interval: number, tick: () => void): void {
  running.set(owner, { due: performance.now() + interval, interval, tick });
  sceneHooks.onChange?.();
}

export const stopTimer = (owner: object): boolean => running.delete(owner);
export const isTimerRunning = (owner: object): boolean => running.has(owner);

export function untilNextTick(): number {
  return Math.max(0, Math.min(...Array.from(running.values(), ({ due }) => due)) - performance.now());
}

/** The tick that is most overdue, if any is. Ticks that were missed are dropped, as in Windows. */
export function takeDueTick(): (() => void) | undefined {
  const now = performance.now();
  const [timer] = [...running.values()].filter(({ due }) => due <= now).sort((a, b) => a.due - b.due);
  if (timer) timer.due = now + timer.interval - ((now - timer.due) % timer.interval);
  return timer?.tick;
}
