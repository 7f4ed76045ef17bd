import { dateTime } from '../../format/time.ts';

const LONGEST = 80;

/** A name for the project of these files: that of their one folder, or of the only file, or else the moment. */
export function nameFor(paths: readonly string[], now = new Date()): string {
  const tops = new Set(
    paths.map((path) => (path.includes('/') ? path.split('/')[0] : path.replace(/\.[^.]*$/, ''))),
  );
  const [only] = tops.size === 1 ? tops : [];
  return [...(only ?? '')].slice(0, LONGEST).join('').trim() || `Order of ${dateTime(now.toISOString())}`;
}
