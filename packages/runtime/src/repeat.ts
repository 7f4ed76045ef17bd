import { setTimeout as sleep } from 'node:timers/promises';

/** Runs a task after each pause, never two at once. The function returned ends that, and waits for the last. */
export function repeat(
  pauseMs: number,
  task: () => Promise<unknown>,
  onError: (error: unknown) => void,
): () => Promise<void> {
  const stop = new AbortController();
  const loop = (async () => {
    while (await sleep(pauseMs, true, { signal: stop.signal }).catch(() => false))
      await task().catch(onError);
  })();
  return () => {
    stop.abort();
    return loop;
  };
}
