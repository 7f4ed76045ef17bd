// How long a request that will be repeated may take, and how long to wait before the next.

const ANSWER_MS = 30_000;
/** How long a form waits for the page to show what it has saved. */
export const READ_BACK_MS = 5000;
const PAUSES_MS = [300, 1000, 2000, 4000];

/** A connection that has died without a word would otherwise hold up all that comes after it. */
export const withTimeLimit = (): { fetchOptions: RequestInit } => ({
  fetchOptions: { signal: AbortSignal.timeout(ANSWER_MS) },
});

/** Ends early when the browser is back online. */
export function pauseAfter(failures: number): Promise<void> {
  return new Promise((resolve) => {
    const end = (): void => {
      removeEventListener('online', end);
      resolve();
    };
    addEventListener('online', end);
    setTimeout(end, PAUSES_MS[Math.min(failures, PAUSES_MS.length) - 1]);
  });
}

export const newKey = (): string => crypto.getRandomValues(new Uint32Array(4)).join('-');
