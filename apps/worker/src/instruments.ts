import type { Metrics } from '@offcut/runtime';
import { Counter, Histogram } from 'prom-client';

export function createInstruments(metrics: Metrics) {
  const registers = [metrics];
  return {
    jobs: new Counter({
      name: 'offcut_jobs_finished_total',
      help: 'Jobs that this worker brought to their end.',
      labelNames: ['status'],
      registers,
    }),
    solverSeconds: new Counter({
      name: 'offcut_solver_seconds_total',
      help: 'Time spent solving.',
      registers,
    }),
    recovered: new Counter({
      name: 'offcut_runs_recovered_total',
      help: 'Runs taken back from workers that went silent.',
      registers,
    }),
    wait: new Histogram({
      name: 'offcut_job_wait_seconds',
      help: 'From submission to start.',
      buckets: [0.1, 0.5, 2, 10, 60, 300, 1800],
      registers,
    }),
  };
}
