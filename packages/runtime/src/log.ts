import { destination, type Logger, pino, stdTimeFunctions } from 'pino';

export type Log = Logger;

const SECRETS = ['password', 'secret', 'token', 'authorization', 'cookie'];

/** One line of JSON for each event, on standard error. */
export function createLog(level: string): Log {
  return pino(
    {
      level,
      timestamp: stdTimeFunctions.isoTime,
      formatters: { level: (label) => ({ level: label }) },
      // The driver hangs its whole client, password and all, on the errors of idle connections.
      redact: ['err.client', ...SECRETS.flatMap((name) => [name, `*.${name}`])],
    },
    // A reader that stalls costs log lines, once this many bytes wait, and never stalls the service.
    destination({ dest: 2, sync: false, maxLength: 16e6 }),
  );
}
