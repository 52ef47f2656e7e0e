// What has been painted on a control, and how it travels to the page.
import { Raster } from "../../../../Drawing/internal/rendering/surface.js";
import type { Control } from "../../Control.js";
import { markChanged } from "../desktop/scene.js";
import { startTimer, stopTimer } from "../desktop/timers.js";

/** A picture that changes again within this time is in motion. */
const MOTION_MILLISECONDS = 150;
/** A smaller picture is quick enough to send as PNG. */
const LARGE_AREA = 120_000;
const JPEG_QUALITY = 0.92;

/**
 * Frames go as data URLs. Raw pixels would be quicker, but the canvas package frees its buffers only from Node's event
 * loop, which a message loop blocks. A large, opaque picture in motion goes as JPEG, and as PNG again once it is still.
 */
export class Picture {
  readonly raster: Raster;
  /** Whether every pixel was last painted over a solid colour. */
  isOpaque = false;
  readonly #control: Control;
  #url: string | null = null;
  #encodedAt = -Infinity;

  constructor(control: Control, width: number, height: number) {
    this.#control = control;
    this.raster = new Raster(width, height);
    this.raster.onChange = () => {
      if (this.#url !== null) this.#outdate();
    };
    markChanged(control);
  }

  encode(): string {
    if (this.#url !== null) return this.#url;
    const { canvas, width, height } = this.raster;
    const isMoving = performance.now() - this.#encodedAt < MOTION_MILLISECONDS;
    const isLossy = isMoving && this.isOpaque && width * height > LARGE_AREA;
    this.#url = isLossy ? canvas.toDataURL("image/jpeg", JPEG_QUALITY) : canvas.toDataURL("image/png");
    this.#encodedAt = performance.now();
    if (isLossy)
      startTimer(this, 2 * MOTION_MILLISECONDS, () => {
        stopTimer(this);
        this.#outdate();
      });
    return this.#url;
  }

  release(): void {
    stopTimer(this);
    this.raster.release();
  }

  #outdate(): void {
    this.#url = null;
    markChanged(this.#control);
  }
}
