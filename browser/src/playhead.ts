import { Observable, useChanges } from "./observable";
import { clamp } from "./plan";

/** The one moment of the plan that all views show. */
export class Playhead extends Observable {
  time = 0;
  playing = false;
  private frame = 0;

  constructor(
    readonly end: number,
    public speed: number,
  ) {
    super();
  }

  seek(time: number): void {
    this.time = clamp(time, 0, this.end);
    this.changed();
  }

  setSpeed(speed: number): void {
    this.speed = speed;
    this.seek(this.time);
  }

  play(): void {
    let last = performance.now();
    const tick = () => {
      const now = performance.now();
      // A tab in the background gets no frames, and goes on from where it was.
      const time = this.time + (Math.min(now - last, 1000) / 1000) * this.speed;
      last = now;
      this.playing = time < this.end;
      if (this.playing) this.frame = requestAnimationFrame(tick);
      this.seek(time);
    };
    this.pause();
    if (this.time >= this.end) this.time = 0;
    tick();
  }

  pause(): void {
    cancelAnimationFrame(this.frame);
    this.playing = false;
    this.seek(this.time);
  }
}

/** Renders the component again whenever the playhead changes. */
export function useTime(playhead: Playhead): number {
  useChanges(playhead);
  return playhead.time;
}
