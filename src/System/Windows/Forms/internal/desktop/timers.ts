// The running Timers. They tick only while a message loop runs, on its thread.
import { sceneHooks } from "./scene.js";

const running = new Map<object, { due: number; readonly interval: number; readonly tick: () => void }>();

/** Windows ticks no faster, and the speed of many games depends on that. */
const SHORTEST_INTERVAL = 15.625;

export function startTimer(owner: object, milliseconds: number, tick: () => void): void {
  const interval = Math.max(milliseconds, SHORTEST_INTERVAL);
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
