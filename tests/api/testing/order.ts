import { beforeAll, beforeEach } from 'vitest';
import type { Caller } from './caller.ts';
import { box, circle, drawingOf } from './drawings.ts';
import type { Service } from './service.ts';
import { newProject, rectangle, svg } from './work.ts';

export const tile = (length: number, width = 30): string =>
  svg(`<rect width="${length}" height="${width}"/>`);

/** A DXF of circles and rectangles, each given by its sizes. `units` is the value of $INSUNITS. */
export function shapes(sizes: number[][], units = 4): string {
  const entities = sizes.map(([length, width], at) => {
    const x = 2000 * at;
    return width ? box('0', rectangle(length, width, x)) : circle('0', x, 0, length / 2);
  });
  return drawingOf(entities, units);
}

/** One person, with a new project for each test. */
export class Order {
  user: Caller;
  projectId: string;

  constructor(service: Service) {
    beforeAll(async () => {
      this.user = await service.signUp();
    });
    beforeEach(async () => {
      this.projectId = await newProject(this.user);
    });
  }

  send = async (files, query = '') =>
    (await this.user.upload(`/api/projects/${this.projectId}/uploads${query}`, files)).json();
  upload = async (files, query = '') => (await this.send(files, query)).files;
  get = (selection: string) => this.user.get('project', this.projectId, selection);
  do = (name: string, input = {}, selection = '') =>
    this.user.do(name, { projectId: this.projectId, ...input }, selection);
  try = (name: string, input = {}, selection = '') =>
    this.user.try(name, { projectId: this.projectId, ...input }, selection);
  parts = async (selection = 'id name quantity length') =>
    (await this.get(`parts(first: 500) { nodes { ${selection} } }`)).parts.nodes;

  /** By name. */
  quantities = async () =>
    Object.fromEntries((await this.parts()).map(({ name, quantity }) => [name, quantity]));

  /** Gives the parts these quantities, in their order, and returns their ids. */
  async setQuantities(...quantities: number[]): Promise<string[]> {
    const ids = (await this.parts()).map(({ id }) => id);
    await this.do('partsEdit', { edits: quantities.map((quantity, at) => ({ partId: ids[at], quantity })) });
    return ids;
  }

  async addStock(more = {}): Promise<string> {
    const sheet = {
      organizationId: this.user.organizationId,
      name: 'Steel',
      kind: 'SHEET',
      length: 600,
      width: 300,
      ...more,
    };
    return (await this.do('stockItemCreate', sheet, 'stockItem { id }')).stockItem.id;
  }
}
