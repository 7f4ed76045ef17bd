/** A group code and its value, in the form that AutoCAD writes. */
export function tag(code: number, value: string | number): string {
  return `${code < 10 ? '  ' : code < 100 ? ' ' : ''}${code}\r\n${value}\r\n`;
}

/** Codes and values in turn. */
export function tags(...pairs: readonly (string | number)[]): string {
  let text = '';
  for (let index = 0; index < pairs.length; index += 2) text += tag(Number(pairs[index]), pairs[index + 1]);
  return text;
}

export const section = (name: string, body: string): string =>
  tags(0, 'SECTION', 2, name) + body + tag(0, 'ENDSEC');

export type DxfVersion = 'r12' | 'r2000';

/** The bookkeeping that R2000 demands of every record and R12 does without. */
export class Records {
  readonly isModern: boolean;
  private count = 0;

  constructor(version: DxfVersion) {
    this.isModern = version === 'r2000';
  }

  newHandle(): string {
    return (++this.count).toString(16).toUpperCase();
  }

  /** The tags, in R2000 only. */
  modern(...pairs: readonly (string | number)[]): string {
    return this.isModern ? tags(...pairs) : '';
  }

  /** `groups` are those of applications, which go between the handle and the owner. */
  open(type: string, owner: string, handle = this.newHandle(), groups = ''): string {
    if (!this.isModern) return tag(0, type);
    return tag(0, type) + tag(type === 'DIMSTYLE' ? 105 : 5, handle) + groups + tag(330, owner);
  }
}
