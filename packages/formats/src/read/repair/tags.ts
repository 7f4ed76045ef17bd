import type { Figure, Group } from '../sketch.ts';

export type Tagged = Pick<Figure, 'role' | 'group'>;

/** Reads the tags that Offcut's own exports put on each entity: its role, its placed copy and its part. */
export class TagReader {
  private readonly groups = new Map<string, Group>();

  read(role?: string, copy?: string, id?: string): Tagged {
    const stated: Tagged = role === 'outline' || role === 'hole' || role === 'mark' ? { role } : {};
    if (copy === undefined || !id) return stated;
    const key = `${copy} ${id}`;
    const group = this.groups.get(key) ?? { id };
    this.groups.set(key, group);
    return { ...stated, group };
  }
}
