import { askOnServer } from '../../api/ask-on-server.ts';
import { graphql } from '../../api/generated/index.ts';

const OFFER = graphql(`
  query Offer {
    priceList { currency baseCents centsPerMinute welcomeCents }
    service { signUpOpen sendsMail maxSeconds }
  }
`);

const QUOTE = graphql(`
  query ExampleQuote($seconds: Int!) { jobQuoteCents(seconds: $seconds) }
`);

const EXAMPLES = [
  { name: 'A quick look', seconds: 10 },
  { name: 'An everyday order', seconds: 60 },
  { name: 'Costly material', seconds: 300 },
];

async function askForOffer() {
  const { priceList, service } = await askOnServer(OFFER);
  const examples = EXAMPLES.filter(({ seconds }) => seconds <= service.maxSeconds).map(
    async ({ name, seconds }) => {
      const { jobQuoteCents } = await askOnServer(QUOTE, { seconds });
      return { name, seconds, cents: jobQuoteCents };
    },
  );
  return { priceList, service, examples: await Promise.all(examples) };
}

export type Offer = Awaited<ReturnType<typeof askForOffer>>;

let known: Offer | undefined;

/** The operator's prices and settings, which hold for as long as the process runs. */
export async function readOffer(): Promise<Offer> {
  known ??= await askForOffer();
  return known;
}
