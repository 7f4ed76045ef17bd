// A stack of zeroed blocks. Forms are defined first and stay; each world is built above them and dropped whole.
let top: usize = __heap_base;

export function allocate(bytes: usize): usize {
  const start = (top + 15) & ~15;
  top = start + bytes;
  const missingPages = i32((top + 0xffff) >>> 16) - memory.size();
  if (missingPages > 0 && memory.grow(missingPages) < 0) unreachable();
  memory.fill(start, 0, bytes);
  return start;
}

export function memoryMark(): usize {
  return top;
}

/** Frees everything allocated since the mark was taken. */
export function releaseTo(mark: usize): void {
  top = mark;
}

export function create<T>(): T {
  return changetype<T>(allocate(offsetof<T>()));
}

/** An array without a header or bounds checks. */
@unmanaged
export class Cells<T> {
  @inline
  @operator('[]')
  get(index: i32): T {
    return load<T>(changetype<usize>(this) + usize(index) * sizeof<T>());
  }

  @inline
  @operator('[]=')
  set(index: i32, value: T): void {
    store<T>(changetype<usize>(this) + usize(index) * sizeof<T>(), value);
  }
}

export function cells<T>(count: i32): Cells<T> {
  return changetype<Cells<T>>(allocate(usize(count) * sizeof<T>()));
}

/** An array of records that lie side by side. */
@unmanaged
export class Records<T> {
  @inline
  @operator('[]')
  get(index: i32): T {
    return changetype<T>(changetype<usize>(this) + usize(index) * offsetof<T>());
  }
}

export function records<T>(count: i32): Records<T> {
  return changetype<Records<T>>(allocate(usize(count) * offsetof<T>()));
}
