/** Throws the first error, whether it is the request's or the user's. */
export async function request<Data>(query: string, variables: object = {}): Promise<Data> {
  const response = await fetch('/graphql', {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ query, variables }),
  });
  const { data, errors } = await response.json();
  const payloads = Object.values<{ userErrors?: { message: string }[] } | null>(data ?? {});
  const [error] = errors ?? payloads.flatMap((payload) => payload?.userErrors ?? []);
  if (error) throw new Error(error.message);
  return data;
}

export async function mutate(name: string, input: object): Promise<void> {
  const type = `${name[0].toUpperCase()}${name.slice(1)}Input`;
  await request(`mutation ($input: ${type}!) { ${name}(input: $input) { userErrors { message } } }`, {
    input,
  });
}
