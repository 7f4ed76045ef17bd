/** A stretch of a line, as distances from the line's origin. */
export type Span = readonly [from: number, to: number];

/** Joins open spans that overlap. Spans that only meet stay apart: the point between them is an exact fit. */
export function uniteSpans(spans: readonly Span[], tolerance: number): Span[] {
  const united: [number, number][] = [];
  for (const [from, to] of spans.toSorted((a, b) => a[0] - b[0])) {
    const last = united.at(-1);
    if (last && from < last[1] - tolerance) last[1] = Math.max(last[1], to);
    else united.push([from, to]);
  }
  return united;
}

/** What is left of closed spans without an open one. A span that is left may be a single point. */
export function removeSpan(spans: readonly Span[], [start, end]: Span, tolerance: number): Span[] {
  const left: Span[] = [];
  for (const span of spans) {
    const [from, to] = span;
    if (end <= from + tolerance || start >= to - tolerance) {
      left.push(span);
      continue;
    }
    if (start >= from - tolerance) left.push([from, Math.max(from, start)]);
    if (end <= to + tolerance) left.push([Math.min(to, end), to]);
  }
  return left;
}
