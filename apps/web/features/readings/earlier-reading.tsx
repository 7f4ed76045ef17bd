import type { ProjectFile } from '../drawings/findings.ts';
import { Offer } from './offer.tsx';

/** On a drawing's own page, where an offer that was declined can still be taken. */
export function EarlierReading({ file, isOffered }: { file: ProjectFile; isOffered: boolean }) {
  const { readingStatus } = file;
  if (readingStatus === 'CURRENT' || !(isOffered || readingStatus === 'DECLINED')) return null;
  return (
    <section className="flex flex-col gap-2 rounded-lg border border-info/20 bg-info-soft p-3">
      <h3 className="font-semibold">Offcut now reads this file in another way</h3>
      <p className="text-[0.8125rem]">
        Its parts stay as they are until you pick the new reading, or change a setting other than the unit.
      </p>
      <Offer file={file} />
    </section>
  );
}
