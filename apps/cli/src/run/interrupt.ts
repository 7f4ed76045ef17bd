import { constants } from 'node:os';

/** npm and other launchers pass a signal on to a child that has already had it from the terminal. */
const ECHO_MS = 1000;

/** Aborts at the first Ctrl-C or SIGTERM, so that the best layout can be written. A later one ends the process. */
export function interruption(): AbortSignal {
  const controller = new AbortController();
  let firstAt: number | undefined;
  for (const signal of ['SIGINT', 'SIGTERM'] as const) {
    process.on(signal, () => {
      firstAt ??= performance.now();
      if (performance.now() - firstAt > ECHO_MS) process.exit(128 + constants.signals[signal]);
      controller.abort();
    });
  }
  return controller.signal;
}
