import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { vi } from 'vitest';

/** Waits for a mail to an address that links to a page, and returns the token in the latest. */
export function tokenInOutbox(dataDir: string, email: string, page: string): Promise<string> {
  const outbox = join(dataDir, 'outbox');
  return vi.waitFor(() => {
    const mails = readdirSync(outbox)
      .sort()
      .map((name) => readFileSync(join(outbox, name), 'utf8'));
    const mail = mails.findLast((text) => text.includes(`To: ${email}\n`) && text.includes(`/${page}?`));
    return /token=([\w-]+)/.exec(mail)[1];
  }, 30_000);
}
