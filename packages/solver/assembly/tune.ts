const T = memory.data(512, 16);
export function P(i: i32): f64 {
  return load<f64>(T + usize(i) * 8);
}
export function setP(i: i32, v: f64): void {
  store<f64>(T + usize(i) * 8, v);
}
