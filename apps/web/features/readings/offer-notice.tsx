'use client';
import type { ReactNode } from 'react';
import { count } from '../../format/numbers.ts';
import { Notice } from '../../ui/notice.tsx';
import type { ProjectFile } from '../drawings/findings.ts';
import { useOffers } from './use-offers.ts';

/** For before a run, where a pocket that was stored as a hole would get parts nested in it. */
export function OfferNotice({ files, action }: { files: readonly ProjectFile[]; action: ReactNode }) {
  const offered = useOffers(files);
  if (offered.length === 0) return null;
  const what = offered.length > 1 ? count(offered.length, 'file') : offered[0].name;
  return (
    <Notice title={`Offcut now reads ${what} in another way`} action={action}>
      The run takes the parts as they were read. Compare the two before you cut.
    </Notice>
  );
}
