import { decisionsInput, wasInput } from '../edits/merge.graphql.ts';
import { builder } from '../graphql/builder.ts';
import { mutation } from '../graphql/mutation.ts';
import { Organization } from '../graphql/objects.ts';
import { MOST_QUANTITIES, quoteTermsOf, type Terms, updateQuoteTerms } from './quote-terms.ts';

const QuoteTerms = builder.objectRef<Terms>('QuoteTerms').implement({
  description: 'How an organization prices its work for its customers.',
  fields: (t) => ({
    hourlyCents: t.exposeInt('hourlyCents', { description: 'For an hour of the machine.' }),
    setupCents: t.exposeInt('setupCents', { description: 'For each line.' }),
    markup: t.exposeFloat('markup', { description: 'On all costs: 0.25 adds a quarter.' }),
    creditsRemnants: t.exposeBoolean('creditsRemnants', {
      description: 'Takes off the value of the remnants.',
    }),
    creditsScrap: t.exposeBoolean('creditsScrap', { description: 'Takes off what the scrap fetches.' }),
    quantities: t.exposeIntList('quantities', {
      description: `Each line is also priced at up to ${MOST_QUANTITIES}.`,
    }),
    address: t.exposeString('address', { description: "The lines under its name on a customer's PDF." }),
    closing: t.exposeString('closing', { description: 'The lines at the end of that PDF.' }),
  }),
});

builder.objectField(Organization, 'quoteTerms', (t) => t.field({ type: QuoteTerms, resolve: quoteTermsOf }));

mutation('quoteTermsUpdate', {
  description: 'Changes what is given. Every quote follows at once, also those of earlier runs.',
  on: 'organization',
  needs: 'manageSettings',
  input: (t) => ({
    hourlyCents: t.int(),
    setupCents: t.int(),
    markup: t.float(),
    creditsRemnants: t.boolean(),
    creditsScrap: t.boolean(),
    quantities: t.intList(),
    address: t.string(),
    closing: t.string(),
    ...wasInput(t),
    ...decisionsInput(t),
  }),
  output: { organization: Organization },
  run: async ({ tenant, input }) => ({ organization: await updateQuoteTerms(tenant, input) }),
});
