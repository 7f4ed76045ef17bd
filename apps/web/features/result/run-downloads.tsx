'use client';

import { useState } from 'react';
import { Button } from '../../ui/button.tsx';
import { Dialog, DialogActions } from '../../ui/dialog.tsx';
import { Downloads } from './downloads.tsx';
import { isInDoubt, type Standing, StandingNotices } from './standing.tsx';

const TOLD = ['run-stale', 'order-short', 'overrun-collides'];

/** A run's downloads, which ask first if it is not the whole order as that is now, or would spoil parts. */
export function RunDownloads({
  url,
  standingNow,
}: {
  url: string;
  standingNow(): Promise<Standing | null | undefined>;
}) {
  const [asked, setAsked] = useState<{ standing: Standing; answer(goesOn: boolean): void }>();
  async function confirm(): Promise<boolean> {
    const standing = await standingNow();
    if (!isInDoubt(standing)) return true;
    return new Promise<boolean>((answer) => setAsked({ standing, answer })).finally(() =>
      setAsked(undefined),
    );
  }
  return (
    <>
      <Downloads url={url} confirm={confirm} told={TOLD} />
      {asked && (
        <Dialog title="Download this layout?" onClose={() => asked.answer(false)}>
          <StandingNotices standing={asked.standing} />
          <DialogActions>
            <Button onClick={() => asked.answer(false)}>Cancel</Button>
            <Button onClick={() => asked.answer(true)}>Download anyway</Button>
          </DialogActions>
        </Dialog>
      )}
    </>
  );
}
