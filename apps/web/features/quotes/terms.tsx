'use client';
import { useQuery } from '@apollo/client/react';
import { SlidersHorizontal } from 'lucide-react';
import { useState } from 'react';
import { decimal } from '../../format/numbers.ts';
import { useFormat } from '../../format/use-format.tsx';
import { Button } from '../../ui/button.tsx';
import { useOrganization } from '../shell/organization.tsx';
import { TERMS } from './operations.ts';
import { type Terms, TermsDialog } from './terms-dialog.tsx';

const useTerms = (): Terms | undefined =>
  useQuery(TERMS, { variables: { id: useOrganization().id } }).data?.organization?.quoteTerms;

/** What a price is made of, in a sentence. */
export function TermsText() {
  const { money } = useFormat();
  const terms = useTerms();
  if (!terms) return null;
  const { hourlyCents, setupCents, markup, creditsRemnants, creditsScrap } = terms;
  const credits = [creditsRemnants && 'remnants', creditsScrap && 'scrap'].filter(Boolean).join(' and ');
  const charges = [
    hourlyCents > 0 && `${money(hourlyCents)} an hour of machine time`,
    setupCents > 0 && `${money(setupCents)} of set-up a line`,
    markup > 0 && `a mark-up of ${decimal(100 * markup, 2)}%`,
  ].filter((each) => each !== false);
  const rest =
    charges.length > 0
      ? `, plus ${new Intl.ListFormat('en-GB').format(charges)}`
      : '. No machine time, set-up or mark-up is charged';
  return `Each line's share of the stock${credits && `, less ${credits}`}${rest}.`;
}

/** For those who may change them. */
export function TermsButton() {
  const terms = useTerms();
  const [isOpen, setOpen] = useState(false);
  if (!useOrganization().viewerCanManageSettings) return null;
  return (
    <>
      <Button icon={SlidersHorizontal} disabled={!terms} onClick={() => setOpen(true)}>
        Change the terms
      </Button>
      {isOpen && terms && <TermsDialog terms={terms} onClose={() => setOpen(false)} />}
    </>
  );
}
