import { type Log, Refusal } from '@offcut/runtime';
import type { ErrorRequestHandler } from 'express';
import { faultIn, refusalIn } from '../graphql/errors.ts';
import { TooManyRequests } from './gate.ts';

const STATUSES = new Map([
  ['UNAUTHENTICATED', 401],
  ['FORBIDDEN', 403],
  ['CROSS_SITE', 403],
  ['EMAIL_NOT_VERIFIED', 403],
  ['NOT_FOUND', 404],
  ['TOO_LARGE', 413],
  ['RATE_LIMITED', 429],
]);

/** Express and its body parsers mark the caller's mistakes with a status. */
function refusalOf(error: { status?: number; limit?: number; message: string }): Refusal | undefined {
  if (error.status === 413)
    return new Refusal('TOO_LARGE', `The request is larger than the limit of ${error.limit} bytes.`);
  if (Number(error.status) < 500)
    return new Refusal('BAD_REQUEST', `The request could not be read: ${error.message}`);
  return refusalIn(error);
}

/** Every route fails in the shape that GraphQL does. */
export function answerFailures(log: Log): ErrorRequestHandler {
  return (error, _, response, __) => {
    const refusal = refusalOf(error);
    if (!refusal && error.code !== 'ERR_STREAM_PREMATURE_CLOSE')
      log.error({ err: error }, 'A request failed');
    if (response.headersSent) return void response.destroy();
    if (error instanceof TooManyRequests) response.set('Retry-After', String(error.seconds));
    const { code, message } = refusal ?? faultIn(error);
    response
      .status(refusal ? (STATUSES.get(code) ?? 400) : 500)
      .json({ errors: [{ message, extensions: { code } }] });
  };
}
