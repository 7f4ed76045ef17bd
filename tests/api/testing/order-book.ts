import { expect } from 'vitest';
import type { Caller } from './caller.ts';
import { eventually, newProject, rectangle } from './work.ts';

const RUN = `id quoteCents materials {
  label { text } lines copies costCents warnings { parameters }
  job { id status document } layout { id document measures { sheets placed unplaced } }
}`;

/** A project of a member's organization, with materials, stock and lines. */
export class OrderBook {
  private constructor(
    readonly caller: Caller,
    readonly projectId: string,
  ) {}

  static async of(caller: Caller): Promise<OrderBook> {
    return new OrderBook(caller, await newProject(caller));
  }

  private async make(kind: string, input: object): Promise<string> {
    return (await this.caller.do(`${kind}Create`, input, `${kind} { id }`))[kind].id;
  }

  material(name: string, more = {}): Promise<string> {
    return this.make('material', { organizationId: this.caller.organizationId, name, thickness: 3, ...more });
  }

  sheets(materialId: string | undefined, [length, width]: number[], more = {}): Promise<string> {
    const { organizationId } = this.caller;
    const name = `${length} x ${width}`;
    return this.make('stockItem', {
      organizationId,
      materialId,
      name,
      kind: 'SHEET',
      length,
      width,
      ...more,
    });
  }

  line(
    name: string,
    materialId: string | undefined,
    [length, width, quantity]: number[],
    more = {},
  ): Promise<string> {
    const outline = rectangle(length, width);
    return this.make('part', { projectId: this.projectId, name, materialId, outline, quantity, ...more });
  }

  edit(partId: string, values: object): Promise<unknown> {
    return this.caller.do('partsEdit', { projectId: this.projectId, edits: [{ partId, ...values }] });
  }

  tick(...ids: string[]): Promise<unknown> {
    const stock = ids.map((stockItemId) => ({ stockItemId }));
    return this.caller.do('projectUpdate', { projectId: this.projectId, stock });
  }

  project(selection: string) {
    return this.caller.get('project', this.projectId, selection);
  }

  /** Waits until all its jobs have succeeded. */
  finished(id: string) {
    return eventually(async () => {
      const run = await this.caller.get('orderRun', id, RUN);
      expect(run.materials.filter(({ job }) => job && job.status !== 'SUCCEEDED')).toEqual([]);
      return run;
    });
  }

  async run(input = {}) {
    const asked = { projectId: this.projectId, seconds: 1, ...input };
    return this.finished((await this.caller.do('orderRun', asked, 'orderRun { id }')).orderRun.id);
  }

  accept(run): Promise<unknown> {
    const layoutIds = run.materials.flatMap(({ layout }) => layout?.id ?? []);
    return this.caller.do('layoutsAccept', { projectId: this.projectId, layoutIds });
  }

  async changes(jobId: string): Promise<string[]> {
    const { changesSince } = await this.caller.get('job', jobId, 'changesSince { kind name }');
    return changesSince.map(({ kind, name }) => `${kind} ${name}`);
  }
}
