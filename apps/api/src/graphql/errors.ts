import { DamagedValue } from '@offcut/db';
import { InputError } from '@offcut/model';
import { type Log, Refusal } from '@offcut/runtime';
import { GraphQLError, type GraphQLFormattedError } from 'graphql';

/** Prisma's codes for a row, or its parent, that was deleted meanwhile. */
const DELETED = new Set(['P2003', 'P2025']);

/** The error as something to tell the user, or undefined if it is the service's own fault. */
export function refusalIn(error: unknown): Refusal | undefined {
  if (error instanceof Refusal) return error;
  if (error instanceof InputError) return new Refusal('INVALID', error.message);
  if (DELETED.has(Object(error).code)) return new Refusal('NOT_FOUND', 'This has just been deleted.');
  return undefined;
}

/** Of the service's own faults the caller learns nothing, but for which stored value is damaged. */
export function faultIn(error: unknown): Pick<Refusal, 'code' | 'message'> {
  if (error instanceof DamagedValue) return { code: 'DAMAGED_DATA', message: error.message };
  return { code: 'INTERNAL_SERVER_ERROR', message: 'Something went wrong on the server.' };
}

/** Faults of the service go to the log. */
export function formatError(
  log: Log,
  formatted: GraphQLFormattedError,
  error: unknown,
): GraphQLFormattedError {
  const cause = (error instanceof GraphQLError && error.originalError) || error;
  const refusal = refusalIn(cause);
  if (refusal) return { ...formatted, message: refusal.message, extensions: { code: refusal.code } };
  if (cause instanceof GraphQLError) return formatted;
  log.error({ err: cause, path: formatted.path }, 'A request failed');
  const { code, message } = faultIn(cause);
  return { ...formatted, message, extensions: { code } };
}
