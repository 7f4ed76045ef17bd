import { parseWorkTag } from '../../encoding/work-tag.ts';
import type { Figure, Fill, Group } from '../sketch.ts';

export type Tagged = Pick<Figure, 'role' | 'meaning' | 'fill' | 'group'>;

/** Reads the tags that Offcut's own exports put on each entity: its role, its placed copy, its part and its work. */
export class TagReader {
  private readonly groups = new Map<string, Group>();
  private readonly fills = new Map<string, Fill>();

  read(role?: string, copy?: string, id?: string, work?: string): Tagged {
    const key = `${copy} ${id}`;
    const isRole = role === 'outline' || role === 'hole' || role === 'mark';
    const stated: Tagged = isRole ? { role, ...(work && this.workOf(work, role === 'mark', key)) } : {};
    if (copy === undefined || !id) return stated;
    const group = this.groups.get(key) ?? { id };
    this.groups.set(key, group);
    return { ...stated, group };
  }

  private workOf(tag: string, isMark: boolean, copy: string): Tagged {
    const { operation = 'mark', depth, fill: number } = parseWorkTag(tag);
    const meaning = { use: isMark ? operation : 'cut', depth } as const;
    if (!isMark || number === undefined) return { meaning };
    const fill = this.fills.get(`${number} ${copy}`) ?? { nonzero: false };
    this.fills.set(`${number} ${copy}`, fill);
    return { meaning, fill };
  }
}
