import { parse } from 'graphql';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Outbox } from './outbox.ts';
import { READ_BACK_MS } from './patience.ts';

test('a saved change is answered even if it cannot be read back, and stays on the page until it is', async () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  let read = (_?: unknown): void => {};
  const post = {
    send: async () => ({ userErrors: [] }),
    reread: () => new Promise((resolve) => (read = resolve)),
    onRefusal: vi.fn(),
  };
  const outbox = new Outbox(post, { read: () => null, write: () => {} });
  const answered = vi.fn();
  void outbox.add({ mutation: parse('mutation { save }'), input: {} }).then(answered);
  await vi.advanceTimersByTimeAsync(READ_BACK_MS - 1);
  expect(answered).not.toHaveBeenCalled();
  await vi.advanceTimersByTimeAsync(1);
  expect(answered).toHaveBeenCalledWith({ userErrors: [] });
  expect(outbox.get()).toMatchObject([{ isSaved: true }]);
  read();
  await vi.advanceTimersByTimeAsync(0);
  expect(outbox.get()).toEqual([]);
});
