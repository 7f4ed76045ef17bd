import type { Context } from './context.ts';

/** Sessions also expire, and nobody announces that. */
const RECHECK_MS = 300_000;

/** Passes events on for as long as the caller may read the organization, and then fails. */
export function whileAllowed<Event>(
  context: Context,
  organizationId: string,
  events: AsyncIterableIterator<Event>,
): AsyncIterableIterator<Event> {
  let denial: unknown;
  let checked = Promise.resolve();
  const recheck = (): void => {
    checked = checked.then(async () => {
      try {
        await context.refresh();
        context.enter({ organizationId });
      } catch (error) {
        denial = error;
        await end();
      }
    });
  };
  const { user, apiKey } = context.actor;
  const timer = setInterval(recheck, RECHECK_MS).unref();
  const stopListening = context.services.queue.onAccessChange((change) => {
    const isAboutOthers =
      (change.userId && change.userId !== user?.id) ||
      (change.apiKeyId && change.apiKeyId !== apiKey?.id) ||
      (change.organizationId && change.organizationId !== organizationId);
    if (!isAboutOthers) recheck();
  });
  async function end(): Promise<IteratorResult<Event>> {
    clearInterval(timer);
    stopListening();
    await events.return?.();
    return { done: true, value: undefined };
  }
  // A change may have come between the first check and the start of listening.
  recheck();

  return {
    [Symbol.asyncIterator]() {
      return this;
    },
    async next() {
      const result = await events.next().catch(async (error) => {
        await end();
        throw error;
      });
      await checked;
      if (denial) throw denial;
      return result.done ? end() : result;
    },
    return: end,
  };
}
