import { dashesOf, periodOf } from '@offcut/cam';
import type { Style } from '@offcut/model';
import anyAscii from 'any-ascii';
import { decimal } from '../text/frame.ts';
import { tag } from './tags.ts';

export interface LineType {
  readonly name: string;
  /** Dashes and gaps in turn, in millimetres. */
  readonly dashes: readonly number[];
}

/** AutoCAD takes no more. */
const MOST_ELEMENTS = 12;
const BUILT_IN = ['CONTINUOUS', 'BYLAYER', 'BYBLOCK'];

/** The line types of a file, gathered as its entities are written. */
export class LineTypes {
  readonly all: LineType[] = [];
  private readonly taken = new Set(BUILT_IN);
  /** By name and proportions. */
  private readonly known = new Map<string, LineType>();

  constructor(private readonly isModern: boolean) {}

  /** An entity's tags. R2000 gives a known pattern at another size a scale, where R12 needs another name. */
  tagsFor(style: Style): string {
    const dashes = dashesOf(style)?.slice(0, MOST_ELEMENTS);
    const period = periodOf(dashes ?? []);
    if (!dashes || period === 0) return '';
    const wish = style.lineType ?? 'DASHED';
    const key = `${dashes.map((length) => decimal(this.isModern ? length / period : length, 5))} ${wish}`;
    const type = this.known.get(key) ?? this.add(wish, dashes);
    this.known.set(key, type);
    const scale = decimal(period / periodOf(type.dashes), 6);
    return tag(6, type.name) + (this.isModern && scale !== '1' ? tag(48, scale) : '');
  }

  private add(wish: string, dashes: readonly number[]): LineType {
    const illegal = this.isModern ? /[^\w$ .()-]/g : /[^\w$-]/g;
    const base =
      anyAscii(wish)
        .toUpperCase()
        .replace(illegal, '_')
        .slice(0, this.isModern ? 200 : 24)
        .trim() || 'DASHED';
    let name = base;
    for (let number = this.all.length + 1; this.taken.has(name); number++) name = `${base}_${number}`;
    this.taken.add(name);
    const type = { name, dashes };
    this.all.push(type);
    return type;
  }
}
