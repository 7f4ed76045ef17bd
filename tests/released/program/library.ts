// From a drawing to a cut file, with nothing but the main entry point.
import assert from 'node:assert/strict';
import {
  type Blank,
  type BlankOptions,
  type CutPlan,
  type CutPlanOptions,
  combineInputs,
  type Drawing,
  type DrawingOptions,
  type DrawingWarning,
  describeStrategies,
  type Fault,
  type Input,
  InputError,
  type InputOptions,
  type Job,
  type Layout,
  type Measures,
  measureLayout,
  type OrderFile,
  type OrderFolder,
  type OutputFile,
  orderFolder,
  type Part,
  type Point,
  parseJob,
  parseLayout,
  parsePart,
  planBlank,
  planCuts,
  type RemnantOptions,
  readDrawing,
  readInput,
  readLayout,
  readStock,
  remnantsOf,
  type Shape,
  type Solution,
  type SolveOptions,
  type StockFile,
  type StrategyInfo,
  solve,
  type Unit,
  type Unplaced,
  type Verdict,
  type Vertex,
  verifyLayout,
  type Warning,
  type WriteOptions,
  type WrittenLayout,
  writeLayout,
} from 'offcut';
import { near, svg } from './shop.js';

const unit: Unit = 'mm';
const reading: DrawingOptions & InputOptions = { unit };
const frame = svg('<rect width="100" height="100"/><rect x="20" y="20" width="60" height="60"/>');
const file: OrderFile = { kind: 'file', name: 'frame.svg', read: async () => frame };
const folder: OrderFolder = orderFolder('order', [file]);
const drawing: Drawing = readDrawing(svg('<circle cx="30" cy="30" r="20"/>'), 'disc.svg', reading);
const notes: readonly DrawingWarning[] = drawing.warnings;
const [origin, corner]: [Point, Vertex] = [
  [0, 0],
  [900, 0, 0],
];
const shape: Shape = { outline: [origin, corner, [0, 10]], holes: [] };
const rail: Part = parsePart({ id: 'rail', ...shape });
const own: Input = {
  name: 'own',
  parts: [...drawing.parts, rail],
  settings: { spacing: 2 },
  warnings: notes,
};
const { parts, settings, warnings } = combineInputs([await readInput(folder, reading), own]);
assert.deepEqual(
  warnings.map(({ code }: Warning) => code),
  [],
);
const { stock }: StockFile = readStock(
  Buffer.from('{"stock":[{"id":"plate","kind":"sheet","length":300,"width":100}]}'),
  'stock.json',
);
assert.throws(() => parseJob({ parts }), InputError);
const job: Job = parseJob({ ...settings, parts, stock });

const [{ name: strategy }]: StrategyInfo[] = await describeStrategies();
const options: SolveOptions = { strategy, steps: 50_000, threads: 1 };
const { layout }: Solution = await solve(job, options);
const { faults }: Verdict = verifyLayout(job, layout);
assert.deepEqual(
  faults.map(({ message }: Fault) => message),
  [],
);
assert.deepEqual(
  layout.unplaced.map(({ part }: Unplaced) => part),
  ['rail'],
);
const measures: Measures = measureLayout(job, layout);
// The disc lies in the frame.
near(measures, { sheets: 1, placed: 2, unplaced: 1, material: 1 / 3 }, 1e-3);

const cutting: CutPlanOptions & WriteOptions = { commonLine: false };
const plan: CutPlan = planCuts(job, layout.sheets[0], cutting);
assert.deepEqual(
  plan.cuts.map(({ part, role }) => `${part} ${role}`),
  ['disc outline', 'frame hole', 'frame outline'],
);
const written: WrittenLayout = await writeLayout(job, layout, 'nest.json', cutting);
const [{ bytes, name }]: readonly OutputFile[] = written.files;
const again: Layout = readLayout(bytes, name);
assert.deepEqual(again, parseLayout(JSON.parse(JSON.stringify(layout))));
const large: RemnantOptions = { minSide: 90 };
assert.equal(remnantsOf(job, layout, large).length, 1);
const pairs: BlankOptions = { paired: true };
const strip: Blank = planBlank(rail, pairs);
near(strip.utilization, 1, 1e-3);
