// A sewing pattern has a layer for each size.
import { checkSizes } from '../dxf/garment-sizes.ts';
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
    const shown = all.filter((size) => this.found.get(size));
    checkSizes(all, shown, this.wanted, report);
  }
}

const isSame = (a: string, b: string): boolean => a.toLowerCase() === b.toLowerCase();
