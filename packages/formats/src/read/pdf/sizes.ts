// A sewing pattern has a layer for each size.
import { quote } from '@offcut/model';
import { quoteSome } from '@offcut/model/warnings';
import type { Report } from '../report.ts';

const NAMED = /^(?:size|gr(?:ö|oe)(?:ß|ss)e|gr\.|taille|talla|taglia|maat)[\s:_-]+(\S.*)$/i;
const LETTERS = /^(\d?X*[SL]|M)$/i;

export class Sizes {
  /** Whether each size that the pages draw is shown by default. */
  private readonly found = new Map<string, boolean>();

  constructor(private readonly wanted: readonly string[] = []) {}

  /** The sizes that the user has chosen overrule the file's own switches. */
  shows(layer: string, isOn: boolean): boolean {
    const size = (NAMED.exec(layer) ?? LETTERS.exec(layer))?.[1];
    if (size === undefined) return isOn;
    this.found.set(size, isOn);
    return this.wanted.length === 0 ? isOn : this.wanted.some((wanted) => isSame(wanted, size));
  }

  tell(report: Report): void {
    const all = [...this.found.keys()];
    const lacking = this.wanted.find((wanted) => !all.some((size) => isSame(wanted, size)));
    if (all.length > 0 && lacking !== undefined)
      throw report.refusal(`the file has no size ${quote(lacking)}. Choose from ${quoteSome(all, 40)}.`);
    const sizes = all.filter((size) => this.found.get(size));
    if (this.wanted.length === 0 && sizes.length > 1) report.note('garment-sizes', { sizes });
  }
}

const isSame = (a: string, b: string): boolean => a.toLowerCase() === b.toLowerCase();
