import { type Json, readJson } from '@offcut/db';
import { MAX_COPIES } from '@offcut/model';
import type { Rows } from '../access/rows.ts';
import type { Tenant } from '../access/tenant.ts';
import { type Decisions, Merge } from '../edits/merge.ts';
import { checkRange, given, invalid, type Optional, oneLine } from '../input/checks.ts';
import { MOST_CENTS } from '../stock/stock-document.ts';

export type Terms = Required<Json<'Organization.quoteTerms'>>;

const NO_TERMS: Terms = {
  ...{ hourlyCents: 0, setupCents: 0, markup: 0, creditsRemnants: false, creditsScrap: false },
  ...{ quantities: [], address: '', closing: '' },
};

export const MOST_QUANTITIES = 4;
const TEXT = { lines: 8, characters: 1000 };

export const quoteTermsOf = (row: Rows['organization']): Terms => ({
  ...NO_TERMS,
  ...readJson('Organization.quoteTerms', row),
});

function checkLines(field: string, text: string | null | undefined): string | undefined {
  const lines = text?.split('\n').map(oneLine).filter(Boolean);
  const plain = lines?.join('\n');
  if (!lines || !plain || (lines.length <= TEXT.lines && plain.length <= TEXT.characters)) return plain;
  throw invalid(field, `Give at most ${TEXT.lines} lines, of ${TEXT.characters} characters in all.`);
}

function checkQuantities(quantities: readonly number[]): number[] {
  const distinct = [...new Set(quantities)].map((each) => checkRange('quantities', each, 1, MAX_COPIES));
  if (distinct.length > MOST_QUANTITIES)
    throw invalid('quantities', `Give at most ${MOST_QUANTITIES} quantities.`);
  return distinct.sort((a, b) => a - b);
}

export function updateQuoteTerms(
  tenant: Tenant,
  input: Decisions & Optional<Terms & { was: unknown }>,
): Promise<Rows['organization']> {
  const id = tenant.organizationId;
  const wanted = given({
    hourlyCents: checkRange('hourlyCents', input.hourlyCents, 0, MOST_CENTS),
    setupCents: checkRange('setupCents', input.setupCents, 0, MOST_CENTS),
    markup: checkRange('markup', input.markup, 0, 100),
    creditsRemnants: input.creditsRemnants,
    creditsScrap: input.creditsScrap,
    quantities: input.quantities && checkQuantities(input.quantities),
    address: checkLines('address', input.address),
    closing: checkLines('closing', input.closing),
  });
  return tenant.change(async (tx) => {
    const row = await tx.organization.findFirstOrThrow({ where: { id } });
    const [stored, merge] = [quoteTermsOf(row), new Merge(input)];
    const changes = merge.values(row, stored, wanted, input.was);
    merge.check();
    await tenant.audit('organization.terms', id, changes, tx);
    return tx.organization.update({ where: { id }, data: { quoteTerms: { ...stored, ...changes } } });
  });
}
