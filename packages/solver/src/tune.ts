const given = new Map((process.env.TUNE ?? '').split(',').map((p) => p.split('=') as [string, string]));
export const T = (name: string, value: number): number => (given.has(name) ? Number(given.get(name)) : value);
export const KP = [
  0.005, 3, 0.1, 1, 1.1, 0.5, 0.1, 8, 0.5, 0.5, 25, 0.25, 0.02, 0.01, 0.001, 50, 1.2, 2, 0.95, 1, 1e-4, 0, 0,
  0, 0, 0, 0, 0, 0, 0,
].map((v, i) => T(`p${i}`, v));
export const stats: Record<string, number> = {};
export const stat = (k: string, v = 1): void => {
  stats[k] = (stats[k] ?? 0) + v;
};
