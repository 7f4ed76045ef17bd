import { useRouter } from 'next/navigation';
import { useRef, useState } from 'react';

const newKey = (): string => crypto.getRandomValues(new Uint32Array(4)).join('-');

/**
 * Starts something that costs money, and goes to its page. `start` gives that page's path, or nothing if it was refused.
 * The same `request` gets the same key again, so that trying twice after a lost answer is charged once.
 */
export function useLaunch() {
  const router = useRouter();
  const last = useRef({ request: '', key: '' });
  const [busy, setBusy] = useState(false);
  async function launch(
    request: object,
    start: (idempotencyKey: string) => Promise<string | undefined>,
  ): Promise<void> {
    if (busy) return;
    const text = JSON.stringify(request);
    if (last.current.request !== text) last.current = { request: text, key: newKey() };
    setBusy(true);
    const path = await start(last.current.key);
    if (path) router.push(path);
    else setBusy(false);
  }
  return { launch, busy };
}
