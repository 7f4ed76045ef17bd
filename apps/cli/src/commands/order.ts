import { join } from 'node:path';
import { type Input, orderOf, parseLength, type Unit, writeOrder } from '@offcut/formats/on-demand';
import { type Layout, parseJob } from '@offcut/model';
import { materialLabel, type Nest, type Order, planOrder, settleOrder } from '@offcut/planning';
import { orderEngine } from '@offcut/solver';
import { EXIT, type ExitStatus } from '../exit-status.ts';
import { InputFiles } from '../files/input-files.ts';
import { prepareOutputs, writeAtomically } from '../files/output-files.ts';
import type { OrderFlags } from '../flags/orders.ts';
import { flagValue } from '../flags/values.ts';
import { askedMaterial, withMaterial } from '../job/choose-material.ts';
import { applyPartFlags } from '../job/part-flags.ts';
import { applyQuantityFlags } from '../job/quantities.ts';
import { readInputs } from '../job/read-inputs.ts';
import { chosenFiles, prepareFolder, staleFiles } from '../order/order-folder.ts';
import { orderJson } from '../order/order-json.ts';
import { orderRack } from '../order/order-rack.ts';
import { orderSummary, quoteGaps } from '../order/order-summary.ts';
import { paperOptions, quoteTerms, speedGiver } from '../order/paper-flags.ts';
import { writeOptions } from '../run/delivery.ts';
import { interruption } from '../run/interrupt.ts';
import { minSideOf } from '../run/remnant-files.ts';
import { planSearch, type SearchPlan, search } from '../run/search.ts';
import { counted } from '../terminal/figures.ts';
import { note, print, printJson, warn } from '../terminal/print.ts';

function withFlags(input: Input, flags: OrderFlags): Order {
  const { lines, bundles } = orderOf(input);
  const ruled = applyPartFlags(
    lines.map(({ part }) => part),
    flags,
  );
  const { parts, ...garments } = applyQuantityFlags({ parts: ruled, bundles }, flags);
  return { ...garments, lines: lines.map((line, index) => ({ ...line, part: parts[index] })) };
}

/** One after another, each with all threads and all of the time. After Ctrl-C, the rest get a first layout. */
async function nestAll(nests: readonly Nest[], plan: SearchPlan, unit: Unit | undefined): Promise<Layout[]> {
  const signal = interruption();
  const layouts: Layout[] = [];
  for (const [index, { job, material }] of nests.entries()) {
    const label = `${materialLabel(material)} (${index + 1} of ${nests.length}): `;
    const deadline = plan.deadline && process.uptime() + plan.deadline;
    layouts.push((await search(job, { ...plan, deadline }, { reserve: 0, signal, label, unit })).layout);
  }
  if (signal.aborted) note('Stopped early. Writing the best layouts so far.');
  return layouts;
}

export async function order(paths: readonly string[], flags: OrderFlags): Promise<ExitStatus> {
  const { out } = flags;
  const options = { ...writeOptions(flags), ...paperOptions(flags), ...chosenFiles(flags) };
  const [terms, withSpeed] = [quoteTerms(flags), speedGiver(flags)];
  const engine = orderEngine({ minSide: minSideOf(flags) });
  const searchPlan = await planSearch(flags);
  const distances = {
    spacing: flagValue('--spacing', flags.spacing, parseLength),
    margin: flagValue('--margin', flags.margin, parseLength),
  };

  const files = new InputFiles();
  const input = withMaterial(await readInputs(paths, flags, files), askedMaterial(flags));
  warn(input.warnings);
  const ordered = withFlags(input, flags);
  const rack = await orderRack(ordered.lines, input.settings.stock, flags, files);
  const plan = await planOrder(ordered, rack, engine.estimate, { ...distances, usual: input.settings });
  warn(plan.warnings);
  const nests = plan.nests.map((nest) =>
    withSpeed({ ...nest, job: parseJob(nest.job, `${input.name}, ${materialLabel(nest.material)}`) }),
  );
  await prepareFolder(out);

  const layouts = await nestAll(nests, searchPlan, options.unit);
  const result = await settleOrder(
    { nests, unstocked: plan.unstocked.map(withSpeed) },
    layouts,
    engine,
    terms,
  );
  const written = await writeOrder(result, options);
  const outputs = written.files.map(({ name, bytes }) => ({ path: join(out, name), content: bytes }));
  const fresh = outputs.map(({ path }) => path);
  await prepareOutputs(fresh, files);
  for (const output of outputs) await writeAtomically(output);
  const late = [...quoteGaps(result), ...written.warnings, ...(await staleFiles(out, fresh))];
  warn(late);

  const folders = (options.papers?.includes('data') ?? true) ? written.folders : undefined;
  if (flags.json)
    printJson(
      orderJson(ordered, result, { out, folders, warnings: [...input.warnings, ...plan.warnings, ...late] }),
    );
  else
    print([...orderSummary(result, terms, options.unit), `Wrote ${counted(fresh.length, 'file')} in ${out}`]);
  return result.purchases.length > 0 ? EXIT.unplaced : EXIT.done;
}
