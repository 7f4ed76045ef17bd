import { randomUUID } from 'node:crypto';
import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Log } from '@offcut/runtime';
import { createTransport } from 'nodemailer';
import type { ApiSettings } from '../settings.ts';

export interface Mail {
  readonly to: string;
  readonly subject: string;
  readonly text: string;
}

/** Sends plain text by SMTP, or without a server writes it to the outbox folder. */
export class Mailer {
  private readonly deliver: (mail: Mail) => Promise<unknown>;
  private readonly underWay = new Set<Promise<unknown>>();
  private readonly log: Log;

  constructor({ smtpUrl, mailFrom, outbox }: ApiSettings, log: Log) {
    this.log = log;
    const transport = smtpUrl ? createTransport(smtpUrl) : undefined;
    this.deliver = async ({ to, subject, text }) => {
      if (transport) return transport.sendMail({ from: mailFrom, to, subject, text });
      // Not encoded as mail would be, so that a link can be copied out of the file.
      const file = join(
        outbox,
        `${new Date().toISOString().replaceAll(':', '-')}-${randomUUID().slice(0, 8)}.eml`,
      );
      const head = [
        `From: ${mailFrom}`,
        `To: ${to}`,
        `Subject: ${subject}`,
        'Content-Type: text/plain; charset=utf-8',
      ];
      await mkdir(outbox, { recursive: true, mode: 0o700 });
      await writeFile(file, `${head.join('\n')}\n\n${text}\n`, { mode: 0o600 });
      return log.info({ file }, 'No SMTP_URL is set, so mail was written to the outbox');
    };
  }

  /** Does not wait, so that neither a slow server nor the time taken tells the caller whether mail was sent. */
  send(mail: Mail): void {
    const sending = this.deliver({ ...mail, subject: mail.subject.replace(/\s+/g, ' ') })
      .catch((error) => this.log.error({ err: error }, 'Mail could not be sent'))
      .finally(() => this.underWay.delete(sending));
    this.underWay.add(sending);
  }

  async flush(): Promise<void> {
    await Promise.all(this.underWay);
  }
}
