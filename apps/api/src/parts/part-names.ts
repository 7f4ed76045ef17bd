import type { Transaction } from '@offcut/db';
import { DISTINCTIONS, type LineValues } from './line-values.ts';

export type Named = Partial<LineValues> & { readonly name: string };

const keyOf = (line: Named, name = line.name): string =>
  JSON.stringify([name, ...DISTINCTIONS.map((key) => line[key] ?? null)]);

/** The names of a project's parts. One is taken only for lines of the same material, customer, order and due date. */
export class PartNames {
  /** How many parts there are. */
  size = 0;
  private readonly counts = new Map<string, number>();
  /** For a name, the number below which all are taken. */
  private readonly numbers = new Map<string, number>();

  has(line: Named): boolean {
    return this.counts.has(keyOf(line));
  }

  /** Also if it is taken: lines that are edited until they are alike keep their names. */
  keep(line: Named): string {
    const key = keyOf(line);
    this.counts.set(key, (this.counts.get(key) ?? 0) + 1);
    this.size++;
    return line.name;
  }

  /** The line's name, with a number if it is taken. */
  claim(line: Named): string {
    const key = keyOf(line);
    if (!this.counts.has(key)) return this.keep(line);
    let number = this.numbers.get(key) ?? 2;
    while (this.counts.has(keyOf(line, `${line.name}-${number}`))) number++;
    this.numbers.set(key, number);
    return this.keep({ ...line, name: `${line.name}-${number}` });
  }

  release(line: Named): void {
    const key = keyOf(line);
    const count = this.counts.get(key);
    if (!count) return;
    if (count > 1) this.counts.set(key, count - 1);
    else this.counts.delete(key);
    this.numbers.clear();
    this.size--;
  }
}

export const NAMING = { name: true, materialId: true, customer: true, orderNumber: true, due: true } as const;

export async function namesInUse(tx: Transaction, projectId: string): Promise<PartNames> {
  const names = new PartNames();
  for (const row of await tx.part.findMany({ where: { projectId, removed: false }, select: NAMING }))
    names.keep(row);
  return names;
}
