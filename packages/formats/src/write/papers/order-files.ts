import { InputError, isWarning, type Warning } from '@offcut/model';
import { warning } from '@offcut/model/warnings';
import type { OrderResult, SolvedNest } from '@offcut/planning';
import type { OutputFile } from '../output.ts';
import { formatNamed } from '../output-formats.ts';
import { writeLayout } from '../write-layout.ts';
import { nameGiver } from './file-names.ts';
import { MOST_LABELS } from './label-sizes.ts';
import { labelSizeOf } from './labels/label-printer.ts';
import { partLabels } from './labels/part-labels.ts';
import { stockLabels } from './labels/stock-labels.ts';
import { checkedCurrency } from './money.ts';
import { writeNestLines } from './nest-lines.ts';
import {
  type LabelledStock,
  ORDER_PAPERS,
  type OrderOptions,
  type OrderPaper,
  type PlacedNest,
  type Written,
  type WrittenOrder,
} from './options.ts';
import { overviewPages } from './overview.ts';
import { materialIn, written } from './paper.ts';
import { purchaseFile } from './purchases.ts';
import { quoteFile } from './quote/write-quote.ts';
import { copyCount } from './sorting/coming-off.ts';
import { orderMarks } from './sorting/order-marks.ts';
import { sortingPages } from './sorting/sorting-pages.ts';

type Task = readonly [paper: OrderPaper, write: () => Written | Promise<Written>];
/** Writes so many labels, or says why not. */
type Labeller = (count: number, write: () => Promise<Written>) => Promise<Written>;

const TOP = {
  quotes: 'quotes',
  costs: ['quote.xlsx', 'quote.csv'],
  purchases: ['purchases.pdf', 'purchases.csv'],
  overview: 'overview.pdf',
};

const folderOf = (path: string): string => path.split('/')[0];

const json = (name: string, document: unknown): Written =>
  written(name, Buffer.from(`${JSON.stringify(document)}\n`));

/** Labels that cannot be written do not hold up the other files. */
function labeller(): { label: Labeller; warnings(): Warning[] } {
  let [done, skipped] = [0, 0];
  return {
    async label(count, write) {
      if (done + count > MOST_LABELS) {
        skipped += count;
        return { files: [], warnings: [] };
      }
      done += count;
      try {
        return await write();
      } catch (error) {
        if (!(error instanceof InputError && error.details && isWarning(error.details, 'labels-not-written')))
          throw error;
        return { files: [], warnings: [error.details] };
      }
    },
    warnings: () =>
      skipped > 0
        ? [warning('labels-not-written', { kind: 'too-many', count: skipped, most: MOST_LABELS })]
        : [],
  };
}

/** Sheet by sheet, as they are cut. */
function* eachRemnant(
  nest: SolvedNest,
  labelsOf: NonNullable<OrderOptions['remnantLabelsOf']>,
): Generator<LabelledStock> {
  let sheet = 0;
  for (const [pattern, { repeat }] of nest.layout.sheets.entries()) {
    const remnants = nest.remnants?.[pattern] ?? [];
    for (let done = 0; done < repeat; done++) {
      const labels = labelsOf({ nest, sheet: ++sheet, pattern, remnants });
      yield* remnants.map((stock, at) => ({ stock, material: nest.material, ...labels[at] }));
    }
  }
}

function* nestTasks(
  nest: SolvedNest & PlacedNest,
  folder: string,
  options: OrderOptions,
  label: Labeller,
): Generator<Task> {
  const { job, layout, material } = nest;
  const at = (name: string): string => `${folder}/${name}`;
  const { formats = ['dxf'], papers = ORDER_PAPERS } = options;
  const layoutFile = (name: string) => (): Promise<Written> =>
    writeLayout(job, layout, at(name), { ...options, cautions: options.cautionsOf?.(nest) });
  yield ['data', () => json(at('job.json'), job)];
  yield [
    papers.includes('data') || !formats.includes('json') ? 'data' : 'cut-files',
    layoutFile('layout.json'),
  ];
  yield ['data', () => written(at('lines.json'), writeNestLines(nest))];
  if (layout.sheets.length === 0) return;
  for (const format of new Set(formats)) {
    const { kind, extensions } = formatNamed(format);
    // A cut file is copied out of its folder to the machine, so its own name says the material.
    if (kind === 'cut file') yield ['cut-files', layoutFile(`${folder}.${extensions[0]}`)];
    if (kind === 'report' && format !== 'pdf') yield ['cut-files', layoutFile(`report.${extensions[0]}`)];
  }
  yield [
    papers.includes('reports') || !formats.includes('pdf') ? 'reports' : 'cut-files',
    layoutFile('report.pdf'),
  ];
  yield ['labels', () => label(copyCount(nest), () => partLabels([nest], at('labels.pdf'), options))];
  yield ['sorting', () => sortingPages([nest], at('sorting.pdf'), options)];

  const remnants = (nest.remnants ?? []).flatMap((left, pattern) =>
    left.map((stock) => ({ stock, material, copies: stock.quantity ?? layout.sheets[pattern].repeat })),
  );
  if (remnants.length === 0) return;
  const stock = remnants.map(({ stock, copies }) => ({
    ...stock,
    quantity: copies,
    remnant: true,
    material: material && { name: material.name, thickness: material.thickness },
  }));
  const count = remnants.reduce((sum, { copies }) => sum + copies, 0);
  yield ['remnants', () => json(at('remnants.json'), { version: 1, stock })];
  const { remnantLabelsOf } = options;
  const pieces = () => (remnantLabelsOf ? [...eachRemnant(nest, remnantLabelsOf)] : remnants);
  yield ['remnants', () => label(count, () => stockLabels(pieces(), at('remnant-labels.pdf'), options))];
}

function* orderTasks(order: OrderResult, options: OrderOptions): Generator<Task> {
  const { earlier = [] } = options;
  const quotes = earlier.filter((path) => folderOf(path) === TOP.quotes);
  const freeName = nameGiver(
    'No customer',
    quotes.map((path) => path.slice(TOP.quotes.length + 1, -'.pdf'.length)),
  );
  for (const { customer = '', total } of order.quote.customers)
    if (total.quantity > 0)
      yield [
        'quotes',
        () => quoteFile(order, `${TOP.quotes}/${freeName(customer)}.pdf`, { ...options, customer }),
      ];
  for (const name of TOP.costs) yield ['costs', () => quoteFile(order, name, options)];
  if (order.purchases.length > 0)
    for (const name of TOP.purchases) yield ['purchases', () => purchaseFile(order.purchases, name, options)];
  yield ['overview', () => overviewPages(order, TOP.overview, options)];
}

export async function orderFiles(order: OrderResult, options: OrderOptions): Promise<WrittenOrder> {
  const { unit = 'mm', papers = ORDER_PAPERS, earlier = [] } = options;
  // What is wrong with the options must show before any file is handed over.
  labelSizeOf(options);
  checkedCurrency(options.currency);
  const freeName = nameGiver('Material', [...Object.values(TOP).flat(), ...new Set(earlier.map(folderOf))]);
  const folders = order.nests.map(({ material }) =>
    freeName(materialIn(unit, material).replace(/, (\S+) (mm|in)$/, ' $1$2')),
  );
  const marks = orderMarks(order.nests.flatMap(({ lines }) => lines));
  const orders = [...marks.values()].map(({ customer, order }) => ({ customer, order }));
  const labels = labeller();
  const tasks = [
    ...order.nests.flatMap((nest, index) => [
      ...nestTasks({ orders, ...nest }, folders[index], options, labels.label),
    ]),
    ...orderTasks(order, options),
  ];
  const files: OutputFile[] = [];
  const warnings = new Map<string, Warning>();
  for (const [paper, write] of tasks) {
    if (!papers.includes(paper)) continue;
    const result = await write();
    for (const file of result.files) await (options.onFile ? options.onFile(file) : files.push(file));
    for (const each of result.warnings) warnings.set(each.message, each);
  }
  return { files, folders, warnings: [...warnings.values(), ...labels.warnings()] };
}
