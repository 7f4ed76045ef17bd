const LOCALE = 'en-GB';
const DAY = { day: 'numeric', month: 'short', year: 'numeric' } as const;

export function duration(seconds: number): string {
  if (seconds < 10) return `${Number(seconds.toFixed(1))} s`;
  const whole = Math.round(seconds);
  const parts = { h: Math.floor(whole / 3600), min: Math.floor(whole / 60) % 60, s: whole % 60 };
  return Object.entries(parts)
    .filter(([, amount]) => amount > 0)
    .map(([unit, amount]) => `${amount} ${unit}`)
    .join(' ');
}

export const date = (iso: string): string => new Date(iso).toLocaleDateString(LOCALE, DAY);

export function dateTime(iso: string): string {
  return new Date(iso).toLocaleString(LOCALE, { ...DAY, hour: '2-digit', minute: '2-digit' });
}

/** Of a month such as 2027-01. */
export function monthName(month: string): string {
  return new Date(month).toLocaleDateString(LOCALE, { month: 'long', year: 'numeric', timeZone: 'UTC' });
}

export function ago(iso: string, now = Date.now()): string {
  const minutes = Math.floor((now - Date.parse(iso)) / 60_000);
  if (minutes < 1) return 'just now';
  if (minutes < 60) return `${minutes} min ago`;
  return minutes < 24 * 60 ? `${Math.floor(minutes / 60)} h ago` : date(iso);
}
