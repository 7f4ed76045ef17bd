import { beforeEach } from 'vitest';
import type { Caller } from './caller.ts';
import type { Service } from './service.ts';

/** A new organization for each test, with its materials and its stock. */
export class Shop {
  user: Caller;

  constructor(service: Service) {
    beforeEach(async () => {
      this.user = await service.signUp();
    });
  }

  get = (selection: string) => this.user.get('organization', this.user.organizationId, selection);
  materials = async (selection = 'name thickness') =>
    (await this.get(`materials { ${selection} }`)).materials;
  library = async (selection: string) =>
    (await this.get(`stockItems(first: 100) { nodes { ${selection} } }`)).stockItems.nodes;

  async addMaterial(input: object): Promise<string> {
    const { organizationId } = this.user;
    return (await this.user.do('materialCreate', { organizationId, ...input }, 'material { id }')).material
      .id;
  }

  /** A sheet, unless `input` says otherwise. */
  async addStock(input = {}): Promise<string> {
    const sheet = {
      organizationId: this.user.organizationId,
      name: 'Plate',
      kind: 'SHEET',
      length: 600,
      width: 300,
    };
    return (await this.user.do('stockItemCreate', { ...sheet, ...input }, 'stockItem { id }')).stockItem.id;
  }

  /** Oldest first. */
  async history(stockItemId: string, selection = 'kind pieces') {
    const { movements } = await this.user.get(
      'stockItem',
      stockItemId,
      `movements { nodes { ${selection} } }`,
    );
    return movements.nodes.map(Object.values).reverse();
  }
}
