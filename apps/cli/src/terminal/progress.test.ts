import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { showProgress } from './progress.ts';

beforeEach(() => {
  vi.useFakeTimers();
  vi.stubEnv('TERM', 'xterm');
});
afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllEnvs();
});

function shownOn(isTTY: boolean): string[] {
  const written: string[] = [];
  const hide = showProgress(() => `update ${written.length} of many`, {
    isTTY,
    columns: 9,
    write: (text) => written.push(text),
  });
  vi.advanceTimersToNextTimer();
  hide();
  vi.advanceTimersToNextTimer();
  return written;
}

it('redraws one line within the width of a terminal, then removes it', () => {
  expect(shownOn(true)).toEqual(['\r\u001b[Kupdate 0', '\r\u001b[Kupdate 1', '\r\u001b[K']);
});

it('writes nothing to a file or a pipe', () => expect(shownOn(false)).toEqual([]));
