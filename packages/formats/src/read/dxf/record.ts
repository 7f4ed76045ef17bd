import type { Point } from '@offcut/geometry';
import { quote } from '@offcut/model';
import { shortDecimal } from '../../encoding/decimal.ts';
import type { Report } from '../report.ts';

export type Vector = readonly [x: number, y: number, z: number];
export type TagValue = string | number;

/** No file has this code. It marks an entity of a DWG whose own data could not be decoded. */
export const UNDECODED = -9;

/** Only these codes are kept. Subclass markers, owners and the like would fill memory in a large file. */
export const isReadCode = (code: number): boolean =>
  code < 100 || code === 101 || (code >= 210 && code <= 230) || code === 420 || code >= 1000;

/** Some exporters write decimal commas, and some write whole numbers with decimals. */
function numberIn(value: TagValue): number {
  if (typeof value === 'number') return value;
  const plain = shortDecimal(value);
  return Number.isNaN(plain) ? Number(value.replace(',', '.').trim() || Number.NaN) : plain;
}

/** A number takes less memory than its text. What is no number stays, to be refused if it is ever read. */
export function compact(code: number, value: TagValue): TagValue {
  const number = code >= 10 && code < 100 ? numberIn(value) : Number.NaN;
  return Number.isFinite(number) ? number : value;
}

/** The tags from one group code 0 to the next: an entity, a table entry or the start of a section. */
export class DxfRecord {
  readonly type: string;
  readonly codes: readonly number[];
  readonly values: readonly TagValue[];
  /** The vertices of a polyline, or the attributes of an insert. */
  readonly followers: DxfRecord[] = [];
  private readonly report: Report;

  constructor(type: string, codes: readonly number[], values: readonly TagValue[], report: Report) {
    this.type = type;
    this.codes = codes;
    this.values = values;
    this.report = report;
  }

  has(code: number): boolean {
    return this.codes.includes(code);
  }

  text(code: number): string | undefined {
    const position = this.codes.indexOf(code);
    return position < 0 ? undefined : String(this.values[position]);
  }

  private numberAt(position: number): number {
    const value = this.values[position] ?? '';
    const number = numberIn(value);
    if (Number.isFinite(number)) return number;
    const handle = this.text(5);
    const which = quote(handle ? `${this.type} ${handle}` : this.type);
    throw this.report.refusal(
      `the file is damaged: ${which} has ${quote(String(value))} where a number belongs. Export it again.`,
    );
  }

  number(code: number, absent = 0): number {
    const position = this.codes.indexOf(code);
    return position < 0 ? absent : this.numberAt(position);
  }

  numbers(code: number): number[] {
    return this.codes.flatMap((own, position) => (own === code ? [this.numberAt(position)] : []));
  }

  flag(code: number, bits: number): boolean {
    return (this.number(code) & bits) !== 0;
  }

  point(code: number): Point {
    return [this.number(code), this.number(code + 10)];
  }

  vector(code: number): Vector {
    return [...this.point(code), this.number(code + 20)];
  }

  vectors(code: number): Vector[] {
    const found: [number, number, number][] = [];
    for (const [position, own] of this.codes.entries()) {
      if (own === code) found.push([this.numberAt(position), 0, 0]);
      else if (found.length > 0 && (own === code + 10 || own === code + 20)) {
        found[found.length - 1][(own - code) / 10] = this.numberAt(position);
      }
    }
    return found;
  }

  /** The tags in a range of positions, as a record of their own. */
  slice(from: number, to = this.codes.length): DxfRecord {
    return new DxfRecord(this.type, this.codes.slice(from, to), this.values.slice(from, to), this.report);
  }

  /** One record for each tag with this code, running up to the next. */
  split(code: number): DxfRecord[] {
    const starts = this.codes.flatMap((own, position) => (own === code ? [position] : []));
    return starts.map((start, index) => this.slice(start, starts[index + 1]));
  }
}
