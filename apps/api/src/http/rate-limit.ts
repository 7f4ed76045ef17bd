const MINUTE_MS = 60_000;

/** A token bucket for each caller, which holds a minute's worth. Each API process counts for itself. */
export class RateLimit {
  private readonly perMinute: number;
  private current = new Map<string, { tokens: number; at: number }>();
  private previous = new Map<string, { tokens: number; at: number }>();
  private turnedAt = 0;

  constructor(perMinute: number) {
    this.perMinute = perMinute;
  }

  /** The seconds to wait, and 0 if the request may go ahead. */
  take(caller: string, now = performance.now()): number {
    // A bucket left alone for a minute is full, and can be forgotten.
    if (now - this.turnedAt > MINUTE_MS)
      [this.previous, this.current, this.turnedAt] = [this.current, new Map(), now];
    const { tokens = this.perMinute, at = now } = this.current.get(caller) ?? this.previous.get(caller) ?? {};
    const left = Math.min(this.perMinute, tokens + ((now - at) * this.perMinute) / MINUTE_MS);
    this.current.set(caller, { tokens: left >= 1 ? left - 1 : left, at: now });
    return left >= 1 ? 0 : Math.ceil(((1 - left) * 60) / this.perMinute);
  }
}
