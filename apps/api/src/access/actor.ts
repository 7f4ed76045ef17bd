import type { ApiKey, Role, User } from '@offcut/db';

/** Who is asking: a person, a program with an API key, or nobody. */
export interface Actor {
  readonly user?: User;
  readonly sessionHash?: string;
  readonly apiKey?: ApiKey;
  /** By the organization's id. */
  readonly roles: ReadonlyMap<string, Role>;
  /** The operator wants verified addresses, and this person's is not. */
  readonly mustVerify?: boolean;
}

/** As records keep it, which outlive the user and the key. */
export const nameOfActor = ({ user, apiKey }: Actor): string => user?.email ?? `API key ${apiKey?.name}`;
