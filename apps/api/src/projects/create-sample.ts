import { readdir, readFile } from 'node:fs/promises';
import type { Json } from '@offcut/db';
import type { Stock } from '@offcut/model';
import type { Rows } from '../access/rows.ts';
import type { Tenant } from '../access/tenant.ts';
import { adoptStock } from '../stock/adopt-stock.ts';
import { addFiles } from '../uploads/add-files.ts';
import { createProject } from './create-project.ts';

const EXAMPLES = new URL('../../../../examples/', import.meta.url);

interface Sample {
  readonly name: string;
  /** A file, or a folder with a slash. */
  readonly parts: string;
  /** The stock, or the drawing of it. */
  readonly stock: Stock | string;
  readonly priceCents: number;
  readonly settings?: Json<'Project.settings'>;
}

const SAMPLES: Record<'SHEET_METAL' | 'GARMENT' | 'LEATHER', Sample> = {
  SHEET_METAL: {
    name: 'Sample: fan housing',
    parts: 'fan-housing/',
    stock: { id: 'Sample steel', kind: 'sheet', length: 2000, width: 1000 },
    priceCents: 9000,
    settings: { spacing: 4, margin: 8 },
  },
  GARMENT: {
    name: 'Sample: shirts',
    parts: 'shirts.json',
    stock: { id: 'Sample poplin', kind: 'roll', width: 1500 },
    priceCents: 850,
  },
  LEATHER: {
    name: 'Sample: satchels',
    parts: 'leather/satchels.json',
    stock: 'leather/hide.svg',
    priceCents: 21_000,
  },
};

const example = async (path: string) => ({
  name: path.replace(/^.*\//, ''),
  bytes: await readFile(new URL(path, EXAMPLES)),
});

export async function createSample(tenant: Tenant, kind: keyof typeof SAMPLES): Promise<Rows['project']> {
  const { name, parts, stock, priceCents, settings } = SAMPLES[kind];
  const paths = parts.endsWith('/')
    ? (await readdir(new URL(parts, EXAMPLES))).map((file) => parts + file)
    : [parts];
  const files = await Promise.all(paths.map(example));
  const drawn = async (path: string): Promise<Stock> => {
    const { bytes, name: file } = await example(path);
    return {
      ...(await tenant.run(file, 'readStockFile', bytes, file)).stock[0],
      id: 'Sample hide',
      quantity: undefined,
    };
  };
  const item = typeof stock === 'string' ? await drawn(stock) : stock;

  const { id } = await createProject(tenant, name, settings);
  await tenant.change((tx) =>
    adoptStock(tx, { organizationId: tenant.organizationId, projectId: id }, [item], priceCents),
  );
  await addFiles(tenant, id, files);
  return tenant.load.parent('project', id);
}
