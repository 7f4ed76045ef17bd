export { createLog, type Log } from './log.ts';
export { createMetrics, type Metrics, serveMetrics } from './metrics.ts';
export { Refusal } from './refusal.ts';
export { repeat } from './repeat.ts';
export { type Prices, readSettings, type Settings } from './settings.ts';
export { within } from './within.ts';
