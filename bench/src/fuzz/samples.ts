import { readdirSync, readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { type OrderFile, orderFolder, writeLayout } from '@offcut/formats';
import { DWG_RELEASES } from '@offcut/formats/dwg-samples';
import { lightBurnSample } from '@offcut/formats/lightburn-samples';
import { buildLayout, parseJob } from '@offcut/model';
import { ESICUP, JAGUA, JOB, SHEETS, workbook, zip } from './documents.ts';
import { binaryDxf, ELEMENTS_SVG, ENTITIES_DXF, GARMENT_DXF, REPAIRS_DXF, ZONED_SVG } from './drawn.ts';
import { entitiesDwg } from './dwg.ts';
import { OPERATORS_PDF, PACKED_PDF, TILES_PDF } from './printed.ts';

export type Reader =
  'dxf' | 'dwg' | 'svg' | 'pdf' | 'lightburn' | 'list' | 'archive' | 'job' | 'instance' | 'layout' | 'stock';

export interface Sample {
  readonly reader: Reader;
  readonly name: string;
  readonly bytes: Uint8Array;
}

const EXAMPLES = new URL('../../../examples/', import.meta.url);
const example = (path: string): Buffer => readFileSync(new URL(path, EXAMPLES));
const order = readdirSync(new URL('fan-housing', EXAMPLES))
  .sort()
  .map((name) => [name, example(`fan-housing/${name}`)] as const);

export const fileOf = (name: string, bytes: Uint8Array): OrderFile => ({
  kind: 'file',
  name,
  read: async () => bytes,
});

/** The drawings that a parts list may name. */
export const ORDER_FILES = order.map(([name, bytes]) => fileOf(name, bytes));
export const ORDER = orderFolder('order', ORDER_FILES);

/** The job that layouts are verified against. */
export const job = parseJob(JOB);
const layout = buildLayout(job, SHEETS);

const exported = async (name: string): Promise<Uint8Array> =>
  (await writeLayout(job, layout, name)).files[0].bytes;
const endingIn = (extension: string): Record<string, Uint8Array> =>
  Object.fromEntries(order.filter(([name]) => name.endsWith(extension)));

const LIST =
  'File;Qty;Rotation;Mirror;Unit\r\n"gusset.dxf";1 200;0 90;yes;mm\r\nWASHER;2;free;;\r\nTotal;1202;;;\r\n';
const CUT_LIST =
  'Label;Length;Width;Diameter;Qty;Material;Thickness;Grain;Customer;Due\r\nTop;1 200,5;2 ft 6 in;;2;Ash;3/4;h;North;31.03.2027\r\n;;;80;9;Steel;16 ga;;South;1 Apr 2027\r\n';
const RACK =
  'Material;Thickness;Length;Width;Quantity;Price;Density;Remnant\r\nS235;3;2000;1000;4;1,10/kg;7,85;\r\nS235;3;800;600;;€ 12,50;;yes\r\n';
const ROWS = '<row r="3"><c t="inlineStr"><is><t>foot.dxf</t></is></c><c r="B3"><f>2*2</f><v>4</v></c></row>';

const FILES: Record<Reader, Record<string, string | Uint8Array>> = {
  dxf: {
    ...endingIn('.dxf'),
    'entities.dxf': ENTITIES_DXF,
    'repairs.dxf': REPAIRS_DXF,
    'garment.dxf': GARMENT_DXF,
    'binary.dxf': binaryDxf(ENTITIES_DXF),
    'export.dxf': await exported('export.dxf'),
  },
  svg: {
    ...endingIn('.svg'),
    'elements.svg': ELEMENTS_SVG,
    'packed.svgz': gzipSync(ELEMENTS_SVG),
    'export.svg': await exported('export.svg'),
  },
  dwg: Object.fromEntries(DWG_RELEASES.map((release) => [`${release}.dwg`, entitiesDwg(release)])),
  pdf: { 'operators.pdf': OPERATORS_PDF, 'packed.pdf': PACKED_PDF, 'tiles.pdf': TILES_PDF },
  lightburn: { 'shapes.lbrn2': lightBurnSample(), 'export.lbrn2': await exported('export.lbrn2') },
  list: { 'parts.csv': LIST, 'cuts.csv': CUT_LIST, 'parts.xlsx': workbook(ROWS) },
  archive: {
    'order.zip': zip({
      'a/parts.csv': LIST,
      'a/gusset.dxf': example('fan-housing/gusset.dxf'),
      'a/dxf/washer.dxf': example('fan-housing/washer.dxf'),
    }),
  },
  job: {
    'job.json': JSON.stringify(JOB),
    'shirts.json': example('shirts.json'),
    'satchels.json': example('leather/satchels.json'),
  },
  instance: { 'jagua.json': JSON.stringify(JAGUA), 'esicup.xml': ESICUP },
  layout: { 'layout.json': JSON.stringify(layout) },
  stock: {
    'hide.svg': example('leather/hide.svg'),
    'zoned.svg': ZONED_SVG,
    'rack.csv': RACK,
    'stock.json': JSON.stringify(JOB.stock),
  },
};

export const READERS = Object.keys(FILES) as Reader[];

export const SAMPLES: readonly Sample[] = READERS.flatMap((reader) =>
  Object.entries(FILES[reader]).map(([name, content]) => ({ reader, name, bytes: Buffer.from(content) })),
);
