// One run, in a process of its own so that its start-up time and its memory are its own.
import { writeFileSync } from 'node:fs';
import { parseJob } from '@offcut/model';
import { solveWith, type TraceEvent } from '@offcut/solver/instruments';
import { readJson } from './jobs.ts';
import type { Effort, Order } from './run.ts';
import { plotTrace } from './trace/plot.ts';
import { totalsOf } from './trace/summary.ts';

const { job: file, out, history, trace, tuning, seconds, ...settings }: Order = JSON.parse(process.argv[2]);
const job = parseJob(readJson(file), file);
const points: [number, number][] = [];
const events: TraceEvent[] = [];
const calledAt = process.uptime();
const solution = await solveWith({ tuning, trace: trace ? (event) => events.push(event) : undefined }, job, {
  ...settings,
  onLayout: ({ utilization }) => points.push([process.uptime(), utilization]),
  seconds: seconds === undefined ? undefined : Math.max(0, seconds - calledAt),
});
const effort: Effort = {
  firstLayoutSeconds: calledAt + solution.firstLayoutSeconds,
  stepsPerSecond: solution.steps / (process.uptime() - calledAt),
  peakMegabytes: process.resourceUsage().maxRSS / 1024,
  rejected: solution.rejected,
  work: trace ? totalsOf(events) : undefined,
};
writeFileSync(out, JSON.stringify(solution.layout));
writeFileSync(history, JSON.stringify(points));
if (trace) {
  writeFileSync(`${trace}.json`, JSON.stringify(events));
  writeFileSync(`${trace}.svg`, plotTrace(events, performance.timeOrigin));
}
console.log(JSON.stringify(effort));
