const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null;

/** The first place at which `after` does not hold what `before` did. A field that is only added is no difference. */
export function firstDifference(before: unknown, after: unknown, path = ''): string | undefined {
  if (!isObject(before) || !isObject(after)) {
    const shown = (value: unknown): string => `${JSON.stringify(value)}`.slice(0, 120);
    return before === after ? undefined : `${path}: ${shown(before)} became ${shown(after)}`;
  }
  for (const key of [...(Array.isArray(before) ? ['length'] : []), ...Object.keys(before)]) {
    const difference = firstDifference(before[key], after[key], `${path}.${key}`);
    if (difference) return difference;
  }
  return undefined;
}
