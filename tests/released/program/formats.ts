import assert from 'node:assert/strict';
import {
  type ClosedEntry,
  type Comparison,
  type ComparisonEntry,
  type Cut,
  type CutPlan,
  type CutPlanOptions,
  type CutText,
  combineInputs,
  comparisonWriter,
  DRAWING_LIMITS,
  type Drawing,
  type DrawingOptions,
  type DrawingPreview,
  type DrawingWarning,
  decodeText,
  type FileKind,
  type Input,
  type InputOptions,
  idGiver,
  type JobSettings,
  type ListedRows,
  MM_PER_UNIT,
  type OrderEntry,
  type OrderFile,
  type OrderFolder,
  type OutputFile,
  type OutputFormat,
  orderFolder,
  outputFormatOf,
  type PlotOptions,
  type PreviewLayer,
  parseLength,
  parseUnit,
  planCuts,
  plotOverTime,
  previewDrawing,
  readDrawing,
  readInput,
  readLayout,
  readListedRows,
  readStock,
  recognizeDrawing,
  type Series,
  type SortedFile,
  type StockFile,
  sortFiles,
  type Unit,
  type WriteOptions,
  type WrittenLayout,
  writeLayout,
} from 'offcut/formats';
import { buildLayout, InputError, netArea } from 'offcut/model';
import { job, near, sheet, svg } from './shop.js';

const file = (name: string, content: string | Uint8Array): OrderFile => ({
  kind: 'file',
  name,
  read: async () => Buffer.from(content),
});

const units: Unit[] = ['mm', 'cm', 'm', 'in', 'ft', 'yd', 'pt', 'px'];
near(
  units.map((unit) => MM_PER_UNIT[parseUnit(unit)]),
  [1, 10, 1000, 25.4, 304.8, 914.4, 25.4 / 72, 25.4 / 96],
);
near(['3', '1.2m', '48in', '1/8in'].map(parseLength), [3, 1200, 1219.2, 3.175]);
assert.throws(() => parseLength('wide'), InputError);
assert.deepEqual(
  [decodeText(Buffer.from('\ufeffKöln', 'utf16le')), decodeText(Uint8Array.of(0xf6))],
  ['Köln', 'ö'],
);
assert.deepEqual(['a', 'a', 'a'].map(idGiver(['a-2'])), ['a', 'a-3', 'a-4']);

const bracket = svg(
  '<g id="CUT"><rect width="80" height="40"/><circle cx="20" cy="20" r="5"/><path d="M150 10H190"/></g><g id="ETCH"><path d="M40 10H70"/></g>',
);
const options: DrawingOptions = { mark: ['ETCH'], gap: 0.2 };
const drawing: Drawing = readDrawing(bracket, 'bracket.svg', options);
near(
  drawing.parts.map((part) => [part.id, netArea(part)]),
  [['bracket', 3200 - 25 * Math.PI]],
);
assert.deepEqual(drawing.parts[0].source?.paths.map(({ role }) => role).sort(), ['hole', 'mark', 'outline']);
const [open] = drawing.warnings;
near(open, {
  code: 'open-contour',
  at: [
    [150, 10],
    [190, 10],
  ],
});
assert.equal(
  open.message,
  'bracket.svg: left out 1 open contour. Join the ends, or raise --gap from 0.2 mm. At (150, 10) to (190, 10).',
);
const tooDeep = svg('<g>'.repeat(DRAWING_LIMITS.depth + 1) + '</g>'.repeat(DRAWING_LIMITS.depth + 1));
assert.throws(() => readDrawing(tooDeep, 'deep.svg'), /deep\.svg: .*200/);

// A warning that a program has kept, with only the fields that it knows.
const kept: DrawingWarning = { code: open.code, message: open.message, at: open.at };
const preview: DrawingPreview | undefined = previewDrawing(bracket, 'bracket.svg', options, [kept]);
near(preview, { unitBasis: 'declared', warnings: [{ code: kept.code, message: kept.message }] });
assert.deepEqual(
  preview?.layers.map(({ name, role }: PreviewLayer) => [name, role]),
  [
    ['CUT', 'cut'],
    ['ETCH', 'mark'],
  ],
);
const kind: FileKind | undefined = recognizeDrawing(Buffer.from('\x89PNG\r\n\x1a\n', 'latin1'), 'photo.png');
assert.deepEqual(
  [recognizeDrawing(bracket, 'a')?.format, kind?.format === 'foreign' && kind.kind],
  ['svg', 'picture'],
);

const list = 'File,Quantity,Rotation\nbracket.svg,3,0 180\n';
const link: ClosedEntry = { kind: 'closed', name: 'link', reason: 'a link' };
const folder: OrderFolder = orderFolder('order', [
  file('parts.csv', list),
  file('steel/bracket.svg', bracket),
  link,
]);
async function pathsOf(entry: OrderEntry): Promise<string[]> {
  switch (entry.kind) {
    case 'file':
      return [entry.name];
    case 'closed':
      return [];
    case 'folder':
      return (await Promise.all((await entry.entries()).map(pathsOf))).flat();
    default:
      return entry satisfies never;
  }
}
assert.deepEqual((await pathsOf(folder)).sort(), ['bracket.svg', 'parts.csv']);
const beside: InputOptions = { ...options, folder };
const order: Input = await readInput(file('parts.csv', list), beside);
near(order.parts, [{ id: 'bracket', quantity: 3, rotations: [0, 180] }]);
const settings: JobSettings = { spacing: 4 };
const own: Input = {
  name: 'own',
  parts: order.parts,
  settings,
  warnings: [{ code: 'mine', message: 'Mine.' }],
};
const all = combineInputs([own, order, await readInput(file('job.json', JSON.stringify(job)))]);
near(
  [all.parts.map(({ id }) => id), all.settings.spacing, all.warnings[0]],
  [['bracket', 'bracket-2', 'tile'], 4, own.warnings[0]],
);
const listed: ListedRows = await readListedRows(Buffer.from(list), 'parts.csv', ['bracket.svg']);
near(listed.rows, [{ path: 'bracket.svg', quantity: 3, rules: { rotations: [0, 180] } }]);
const sorted: SortedFile[] = [];
for await (const each of sortFiles(Buffer.from(list), 'parts.csv')) sorted.push(each);
near(sorted, [{ name: 'parts.csv', kind: 'list' }]);
const hides: StockFile = readStock(svg('<path d="M0 0H200L100 100Z"/>'), 'hide.svg');
near(hides.stock, [{ id: 'hide', kind: 'shape', holes: [] }]);

const shared: CutPlanOptions = { commonLine: true };
const plan: CutPlan = planCuts(job, sheet);
near(plan, { cutLength: 600, markLength: 0, pierces: 2, commonLineSaved: 0 });
assert.deepEqual(
  plan.cuts.map(({ part, role, closed }: Cut) => [part, role, closed]),
  [
    ['tile', 'outline', true],
    ['tile', 'outline', true],
  ],
);
near(planCuts(job, sheet, shared), { cutLength: 550, commonLineSaved: 50 });
const label = { text: 'A', at: [5, 5], height: 3, rotation: 0 } as const;
const labelled = { ...job, parts: [{ ...job.parts[0], source: { paths: [], texts: [label] } }] };
near(
  planCuts(labelled, sheet).texts.map(({ at }: CutText) => at),
  [
    [5, 5],
    [105, 5],
  ],
);

const layout = buildLayout(job, [sheet]);
const writing: WriteOptions = {
  unit: 'in',
  dxfVersion: 'r12',
  labels: false,
  sheetOutline: false,
  perSheet: false,
};
const OPENINGS: [string, OutputFormat, RegExp][] = [
  ['nest.json', 'json', /^\{/],
  ['nest.svg', 'svg', /<svg/],
  ['nest.DXF', 'dxf', /AC1009/],
  ['nest.pdf', 'pdf', /^%PDF/],
  ['nest.csv', 'csv', /placement,/],
  ['nest.plt', 'hpgl', /^IN;/],
];
const files = new Map<OutputFormat, OutputFile>();
for (const [name, format, opening] of OPENINGS) {
  const written: WrittenLayout = await writeLayout(job, layout, name, writing);
  assert.deepEqual(
    [outputFormatOf(name), written.files.map((each) => each.name), written.warnings],
    [format, [name], []],
  );
  assert.match(Buffer.from(written.files[0].bytes).toString('latin1'), opening);
  files.set(format, written.files[0]);
}
const bytesOf = (format: OutputFormat): Uint8Array => files.get(format)?.bytes ?? assert.fail(format);
assert.deepEqual(readLayout(bytesOf('json'), 'nest.json'), layout);
near(
  readDrawing(bytesOf('svg'), 'nest.svg').parts.map((part) => [part.quantity, netArea(part)]),
  [[2, 5000]],
  0.1,
);
assert.throws(() => outputFormatOf('nest.docx'), InputError);

const series: Series = {
  name: 'first',
  points: [
    [0, 20],
    [1, 25],
  ],
};
const plot: PlotOptions = { title: 'Utilization', unit: '%', seconds: 2 };
assert.match(plotOverTime([series], plot), /<svg.*Utilization.*first/s);
const entries: ComparisonEntry[] = [
  { ...series, layout, caption: 'A quarter', cells: ['25%'] },
  { name: 'second', points: [], reason: 'It refused.' },
];
const comparison: Comparison = { title: 'Two ways', job, columns: ['Used'], entries, plot };
assert.match(comparisonWriter('both.html')(comparison), /Two ways.*25%.*It refused\./s);
