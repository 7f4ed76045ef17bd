'use client';
import { useId, useState } from 'react';
import { Button } from '../../ui/button.tsx';
import type { ProjectFile } from '../drawings/findings.ts';
import { useEntries } from '../saving/outbox-provider.tsx';
import { entriesOf, useSave } from '../saving/use-edit.ts';
import { useOrganization } from '../shell/organization.tsx';
import { useProject } from '../shell/project.tsx';
import { Offer, SETTLE_OFFERS } from './offer.tsx';

/** The stored drawings that Offcut would now read otherwise, one at a time. */
export function OfferPanel({ offered }: { offered: readonly ProjectFile[] }) {
  const projectId = useProject().id;
  const { viewerCanEdit } = useOrganization();
  const heading = useId();
  const [skipped, setSkipped] = useState(0);
  const settle = useSave(SETTLE_OFFERS);
  const isBusy = entriesOf(useEntries(), SETTLE_OFFERS).length > 0;
  if (offered.length === 0) return null;
  const at = skipped < offered.length ? skipped : 0;
  const forAll = (accept: boolean, text: string) => (
    <Button
      size="sm"
      disabled={isBusy}
      onClick={() => settle({ projectId, drawingIds: offered.map(({ id }) => id), accept })}
    >
      {text}
    </Button>
  );
  return (
    <section
      aria-labelledby={heading}
      className="flex flex-col gap-2.5 rounded-lg border border-info/20 bg-info-soft p-3.5"
    >
      <div className="flex flex-wrap items-start gap-x-4 gap-y-2">
        <div className="wrap-anywhere min-w-0 grow basis-56">
          <h3 id={heading} className="font-semibold">
            Offcut now reads {offered[at].name} in another way
          </h3>
          <p>Its parts stay as they are unless you pick the new reading. Quantities and rules are kept.</p>
        </div>
        {offered.length > 1 && (
          <div className="flex flex-wrap items-center gap-2">
            <span className="text-xs">{offered.length} files</span>
            {viewerCanEdit && forAll(true, 'Take all new readings')}
            {viewerCanEdit && forAll(false, 'Keep all as they are')}
            <Button size="sm" onClick={() => setSkipped(at + 1)}>
              Skip for now
            </Button>
          </div>
        )}
      </div>
      <Offer file={offered[at]} />
    </section>
  );
}
