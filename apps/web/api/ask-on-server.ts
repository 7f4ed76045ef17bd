import type { TypedDocumentNode } from '@apollo/client';
import { print } from 'graphql';

/** For server components: a query that needs no login. */
export async function askOnServer<Data, Variables>(
  query: TypedDocumentNode<Data, Variables>,
  variables?: Variables,
): Promise<Data> {
  const response = await fetch(`${process.env.OFFCUT_INTERNAL_URL}/graphql`, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ query: print(query), variables }),
  });
  const { data, errors } = await response.json();
  if (errors) throw new Error(errors[0].message);
  return data;
}
