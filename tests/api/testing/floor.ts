// Layouts with every copy at a known place, stored as a finished run would leave them.
import { randomUUID } from 'node:crypto';
import { buildLayout, parseJob } from '@offcut/model';
import type { Caller } from './caller.ts';
import type { Service } from './service.ts';
import { newProject, rectangle } from './work.ts';

export const COUNTS = 'ordered nested cut spoiled left extra';

export interface Planned {
  /** A line's `part` is its part in the job, which several may share. */
  readonly lines: readonly {
    id: string;
    part: string;
    quantity: number;
    customer?: string;
    filler?: boolean;
  }[];
  /** Squares of 100 mm go in a row from the left of a sheet of 1000 x 100, or of such a roll. */
  readonly sheets: readonly { item: string; parts: readonly string[]; repeat?: number }[];
  readonly roll?: boolean;
  readonly fill?: boolean;
}

export async function openFloor(service: Service) {
  const api: Caller = await service.signUp();
  const { organizationId } = api;
  const db = service.backend.db.system;
  const stock = async (name: string, input = {}): Promise<string> => {
    const sheet = { organizationId, name, kind: 'SHEET', length: 1000, width: 100, ...input };
    return (await api.do('stockItemCreate', sheet, 'stockItem { id }')).stockItem.id;
  };
  const line = async (projectId: string, name: string, quantity: number, input = {}) => {
    const part = { projectId, name, quantity, outline: rectangle(100, 100), ...input };
    return { id: (await api.do('partCreate', part, 'part { id }')).part.id, part: name, quantity, ...input };
  };

  async function plant(projectId: string, { lines, sheets, roll, fill }: Planned): Promise<string> {
    const parts = new Map();
    for (const { part: id, quantity, filler } of lines) {
      const total = quantity + (parts.get(id)?.quantity ?? 0);
      parts.set(id, { id, filler, quantity: total, outline: rectangle(100, 100) });
    }
    const items = [...new Set(sheets.map(({ item }) => item))];
    const size = roll ? { kind: 'roll', maxLength: 1000 } : { kind: 'sheet', length: 1000 };
    const job = {
      ...parseJob({ parts: [...parts.values()], stock: items.map((id) => ({ id, width: 100, ...size })) }),
      fill,
    };
    const layout = buildLayout(
      job,
      sheets.map(({ item, parts: row, repeat = 1 }) => ({
        stock: item,
        repeat,
        placements: row.map((part, at) => ({ part, x: 100 * at, y: 0, rotation: 0, mirrored: false })),
      })),
    );
    const origins = {
      lines: lines.map(({ filler: _, ...each }) => ({ ...each, name: each.part })),
      stock: items.map((id) => ({ id, stockItemId: id, priceCents: null })),
      partsValueCents: null,
    };
    const prices = { baseCents: 0, centsPerMinute: 0, quoteCents: 0, chargeCents: 0 };
    const { id: jobId } = await db.job.create({
      data: {
        organizationId,
        projectId,
        status: 'SUCCEEDED',
        seconds: 1,
        requestHash: randomUUID(),
        ...prices,
      },
    });
    await db.jobInput.create({ data: { organizationId, jobId, document: job, origins } });
    const data = { organizationId, jobId, version: 1, document: layout, utilization: layout.utilization };
    return (await db.layout.create({ data })).id;
  }

  return {
    api,
    db,
    stock,
    line,
    plant,
    project: (name?: string) => newProject(api, name),
    countsOf: async ({ id }: { id: string }) => (await api.get('part', id, `counts { ${COUNTS} }`)).counts,
    /** What is on the shelf, and what is reserved of it. */
    async shelf(id: string): Promise<[number | null, number]> {
      const { kind, quantity, lengthOnHand, reservations } = await db.stockItem.findFirstOrThrow({
        where: { id },
        include: { reservations: true },
      });
      const reserved = reservations.reduce((sum, { pieces, length }) => sum + pieces + length, 0);
      return [kind === 'ROLL' ? lengthOnHand : quantity, reserved];
    },
  };
}
