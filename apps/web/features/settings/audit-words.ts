import { count } from '../../format/numbers.ts';

type Details = Readonly<Record<string, unknown>>;

/** What an entry of the audit log says, as a sentence. An action that is not known here keeps its own name. */
export function auditWords(action: string, details: Details, money: (cents: number) => string): string {
  const { name, email, from, to } = details;
  const lower = (value: unknown): string => String(value).toLowerCase();
  const amount = (value: unknown): string => money(Number(value));
  const sheet = `sheet ${details.number} of “${details.project}”`;
  const sentences: Record<string, () => string> = {
    'api-key.create': () => `Made the API key “${name}”, as ${lower(details.role)}`,
    'api-key.revoke': () => `Revoked the API key “${name}”`,
    'billing.cap': () => (to === null ? 'Removed the monthly cap' : `Set the monthly cap to ${amount(to)}`),
    'billing.top-up': () => `Began a top-up of ${amount(details.amountCents)}`,
    'credit.grant': () => `Changed the credit by ${amount(details.amountCents)}`,
    'drawing.delete': () => `Deleted the file “${name}”`,
    'invitation.accept': () => `Joined as ${lower(details.role)}`,
    'invitation.create': () => `Invited ${email} as ${lower(details.role)}`,
    'invitation.revoke': () => `Revoked the invitation of ${email}`,
    'job.cancel': () => 'Canceled a run',
    'job.stop': () => 'Stopped a run early',
    'job.submit': () => `Started a run, for at most ${amount(details.quoteCents)}`,
    'layout.accept': () =>
      `Accepted ${count(Number(details.sheets), 'sheet')} of “${details.project}” for cutting`,
    'layout.release': () => `Released a layout of “${details.project}”`,
    'layout.cut': () => `Marked a layout as cut, with ${count(Number(details.remnants), 'remnant')}`,
    'layout.save': () => `Saved version ${details.version} of a layout`,
    'material.delete': () => `Deleted the material “${name}”`,
    'material.merge': () => `Merged the material “${from}” into “${to}”`,
    'list-column.delete': () => `Deleted the meaning of the column “${name}”`,
    'list-column.set': () => `Set the column “${name}” of lists to “${details.meaning}”`,
    'member.delete': () => 'Left by deleting their account',
    'member.email': () => `Changed their address from ${from} to ${to}`,
    'member.leave': () => 'Left the organization',
    'member.claim': () => 'Reset an unverified password, which revoked their API keys and invitations',
    'member.remove': () => `Removed ${email}`,
    'member.role': () => `Changed the role of ${email} from ${lower(from)} to ${lower(to)}`,
    'organization.create': () => 'Made the organization',
    'organization.export': () => 'Exported all data',
    'organization.limit': () => 'Changed how many runs may go at once',
    'organization.terms': () => 'Changed the terms for quotes',
    'organization.update': () => "Changed the organization's name or unit",
    'project.create': () => `Made the project “${name}”`,
    'project.delete': () => `Deleted the project “${name}”`,
    'reading-rule.create': () => `Made a rule to read “${name}” as ${lower(details.role)}`,
    'reading-rule.delete': () => `Deleted the reading rule for “${name}”`,
    'share-link.create': () => `Shared a layout, ${details.allowDownloads ? 'with' : 'without'} downloads`,
    'share-link.revoke': () => 'Revoked a share link',
    'sheet.cut': () => `Marked ${sheet} as cut, with ${count(Number(details.remnants), 'remnant')}`,
    'sheet.uncut': () => `Took back the cutting of ${sheet}`,
    'sheet.spoil': () => `Marked ${count(Number(details.copies), 'part')} on ${sheet} as spoiled`,
    'sheet.unspoil': () => `Marked ${count(Number(details.copies), 'part')} on ${sheet} as good again`,
    'stock.delete': () => `Deleted the stock “${name}”`,
  };
  return sentences[action]?.() ?? action;
}
