import { useRouter } from 'next/navigation';
import { useState } from 'react';
import { newKey } from '../../api/patience.ts';
import { kept } from '../../ui/kept.ts';
import { useDrawingUpload } from '../drawings/drawing-upload.tsx';
import { useOutbox } from '../saving/outbox-provider.tsx';

/** The last request that got no answer. */
const unanswered = kept('launch');

/** The same request gets the same key again, also after a reload, so that trying twice after a lost answer is charged once. */
function keyFor(request: object): string {
  const text = JSON.stringify(request);
  const last = JSON.parse(unanswered.read() ?? '{}');
  const key = last.text === text ? last.key : newKey();
  unanswered.write(JSON.stringify({ text, key }));
  return key;
}

/**
 * Starts something that costs money, and goes to its page. It waits for the tab's changes and uploads, and gives up if
 * one of them fails. `start` gives the page's path, or nothing if it was refused.
 */
export function useLaunch() {
  const router = useRouter();
  const outbox = useOutbox();
  const upload = useDrawingUpload();
  const [busy, setBusy] = useState(false);
  async function launch(
    request: object,
    start: (idempotencyKey: string) => Promise<string | undefined>,
  ): Promise<void> {
    if (busy) return;
    setBusy(true);
    const isReady = (await Promise.all([outbox.drain(), upload.drain()])).every(Boolean);
    const path = isReady && (await start(keyFor(request)));
    if (!path) return setBusy(false);
    unanswered.write();
    if (path === location.pathname + location.search) setBusy(false);
    else router.push(path);
  }
  return { launch, busy };
}
