// mulberry32, as in src/random.ts.
let state: u32 = 1;

export function seedRandom(seed: u32): void {
  state = seed;
}

/** From 0 up to but not including 1. */
export function random(): f64 {
  state += 0x6d2b79f5;
  let mixed = (state ^ (state >> 15)) * (state | 1);
  mixed ^= mixed + (mixed ^ (mixed >> 7)) * (mixed | 61);
  return f64(i32((mixed ^ (mixed >> 14)) >> 1)) * (1.0 / 2147483648.0);
}

export function randomBelow(count: i32): i32 {
  return i32(random() * f64(count));
}

export function randomBetween(low: f64, high: f64): f64 {
  return low + (high - low) * random();
}
