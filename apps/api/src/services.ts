import type { Billing } from '@offcut/billing';
import type { Database } from '@offcut/db';
import type { Queue } from '@offcut/jobs';
import type { Log, Settings } from '@offcut/runtime';
import type { Mailer } from './mail/mailer.ts';
import type { Sandbox } from './sandbox/sandbox.ts';
import type { ApiSettings } from './settings.ts';

/** What all requests share. */
export interface Services {
  readonly db: Database;
  readonly queue: Queue;
  readonly billing: Billing;
  readonly log: Log;
  readonly limits: Settings['limits'];
  readonly settings: ApiSettings;
  readonly mailer: Mailer;
  readonly sandbox: Sandbox;
  /** Encrypts session cookies. */
  readonly secret: string;
  /** Where links in mail lead. A request's Host header is never trusted for that. */
  readonly url: string;
}
