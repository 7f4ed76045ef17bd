import { setTimeout as sleep } from 'node:timers/promises';
import { InputError } from '@offcut/model';

const ATTEMPTS = 5;
const TIMEOUT_MS = 90_000;

interface Reply<Data> {
  readonly data?: Data;
  readonly errors?: readonly { readonly message: string }[];
}

export interface Payload {
  readonly userErrors: readonly { readonly message: string }[];
}

export function accepted<Result extends Payload>(payload: Result): Result {
  if (payload.userErrors.length === 0) return payload;
  throw new InputError(payload.userErrors.map(({ message }) => message).join(' '));
}

/** Talks to an Offcut server, and tries again while it is busy or out of reach. */
export class Client {
  readonly origin: string;
  private readonly key: string;

  constructor(server: string, key: string | undefined) {
    if (!/^https?:\/\//.test(server) || !URL.canParse(server))
      throw new InputError(`--server ${server} is not a URL. Give one such as https://offcut.example.com.`);
    if (!key?.trim())
      throw new InputError('--server needs an API key. Set OFFCUT_API_KEY, or give --api-key.');
    this.origin = new URL(server).origin;
    this.key = key.trim();
  }

  async request<Data>(query: string, variables: object = {}): Promise<Data> {
    const response = await this.post(JSON.stringify({ query, variables }));
    if (response.status === 401)
      throw new InputError(
        `${this.origin} does not know the API key. It may have been revoked. Make a new one.`,
      );
    const { data, errors } = (await response.json().catch(() => ({}))) as Reply<Data>;
    if (errors?.length) throw new InputError(`${this.origin} refused the request: ${errors[0].message}`);
    if (!data)
      throw new InputError(
        `${this.origin} did not answer as an Offcut server (HTTP ${response.status}). Check --server.`,
      );
    return data;
  }

  private async post(body: string): Promise<Response> {
    const headers = { authorization: `Bearer ${this.key}`, 'content-type': 'application/json' };
    for (let attempt = 1; ; attempt++) {
      const options = {
        method: 'POST',
        headers,
        body,
        redirect: 'manual',
        signal: AbortSignal.timeout(TIMEOUT_MS),
      } as const;
      const outcome = await fetch(`${this.origin}/graphql`, options).catch((error: Error) => error);
      if (!(outcome instanceof Error) && outcome.status !== 429 && outcome.status < 500) return outcome;
      if (attempt === ATTEMPTS) {
        const cause =
          outcome instanceof Error
            ? (Object(outcome.cause).code ?? outcome.message)
            : `HTTP ${outcome.status}`;
        throw new InputError(
          `${this.origin} could not be reached (${cause}). Check --server, and that the service is running.`,
        );
      }
      await sleep(250 * 2 ** attempt);
    }
  }
}
