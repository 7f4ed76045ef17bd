import { type Budget, now } from './budget.ts';

/** How often the clock and the request to stop are looked at, in milliseconds. */
const WATCH = 20;

/**
 * Passes on what `work` yields. After its first item it is given only `grace` seconds past the budget's time, and is
 * then left where it stands. The caller must end the threads that it may still be waiting for.
 */
export async function* onTime<Item>(
  work: AsyncIterator<Item>,
  budget: Budget,
  grace: number,
): AsyncGenerator<Item> {
  let next = await work.next();
  let lateFrom = Infinity;
  let giveUp = (): void => {};
  const watch = setInterval(() => {
    if (budget.late) lateFrom = Math.min(lateFrom, now());
    if (now() >= lateFrom + 1000 * grace) giveUp();
  }, WATCH);
  try {
    while (!next.done) {
      yield next.value;
      next = await new Promise<IteratorResult<Item>>((resolve, reject) => {
        giveUp = () => resolve({ done: true, value: undefined });
        work.next().then(resolve, reject);
      });
    }
  } finally {
    clearInterval(watch);
  }
}
