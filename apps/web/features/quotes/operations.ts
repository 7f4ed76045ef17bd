import { graphql } from '../../api/generated/index.ts';

graphql(`
  fragment QuoteView on Quote {
    estimatedCopies
    total { ...QuoteTotal }
    customers { customer lineCount total { ...QuoteTotal } }
    gaps { isOfNoStock warning { code message parameters } material { id name thickness } }
  }
`);

graphql(`
  fragment QuoteTotal on QuoteAmounts {
    quantity weight machineSeconds materialCents toBuyCents machineCents setupCents markupCents priceCents
  }
`);

graphql(`
  fragment QuoteLine on QuotedLine {
    partId name orderNumber label { name thickness } otherQuantities { quantity priceCents }
    quantity weight machineSeconds materialCents toBuyCents machineCents setupCents markupCents priceCents
  }
`);

/** Of a project, or of one layout. */
export interface QuoteSubject {
  readonly id: string;
  readonly isLayout: boolean;
}

export const QUOTE = graphql(`
  query Quote($id: ID!, $isLayout: Boolean!) {
    project(id: $id) @skip(if: $isLayout) { id papersUrl stockCents quote { ...QuoteView } }
    layout(id: $id) @include(if: $isLayout) { id papersUrl quote { ...QuoteView } }
  }
`);

export const QUOTE_LINES = graphql(`
  query QuoteLines($id: ID!, $isLayout: Boolean!, $customer: String!, $first: Int!, $skip: Int!) {
    project(id: $id) @skip(if: $isLayout) { id quote { lines(customer: $customer, first: $first, skip: $skip) { ...QuoteLine } } }
    layout(id: $id) @include(if: $isLayout) { id quote { lines(customer: $customer, first: $first, skip: $skip) { ...QuoteLine } } }
  }
`);

export const TERMS = graphql(`
  query QuoteTerms($id: ID!) {
    organization(id: $id) {
      id
      quoteTerms { hourlyCents setupCents markup creditsRemnants creditsScrap quantities address closing }
    }
  }
`);
