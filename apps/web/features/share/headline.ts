import { cache } from 'react';
import { percent } from '../../format/numbers.ts';

const QUERY = 'query ($token: String!) { sharedLayout(token: $token) { title utilization } }';

/** On the server: what a link's preview in a chat shows, and the page until its drawing is there. Nothing if it cannot be had. */
export const headlineOf = cache(async (token: string): Promise<string | undefined> => {
  try {
    const response = await fetch(`${process.env.OFFCUT_INTERNAL_URL}/graphql`, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify({ query: QUERY, variables: { token } }),
      signal: AbortSignal.timeout(3000),
    });
    const shared = (await response.json()).data?.sharedLayout;
    return shared ? `${shared.title}: ${percent(shared.utilization)} utilization` : undefined;
  } catch {
    return undefined;
  }
});
