// The rules that need no geometry.
import { listedAnglesAt } from '../angles.ts';
import type { Job } from '../job.ts';
import type { Layout } from '../layout.ts';
import { addCount, partOf, partsOf, placedCounts, stocksOf } from '../lookup.ts';
import { measureLayout } from '../measure.ts';
import { figure, quote } from '../quote.ts';
import { type Fault, named, onSheet } from './fault.ts';

const UTILIZATION_TOLERANCE = 1e-4;

/** What must hold before anything can be measured. */
export function* formFaults(job: Job, layout: Layout): Generator<Fault> {
  const parts = partsOf(job);
  for (const [sheet, { stock, repeat, placements }] of layout.sheets.entries()) {
    if (!stocksOf(job).has(stock))
      yield onSheet(sheet, 'unknown-stock', `the job has no stock ${quote(stock)}.`);
    if (!Number.isInteger(repeat) || repeat < 1) {
      yield onSheet(sheet, 'repeat', `repeat is ${repeat}, not a whole number from 1.`);
    }
    for (let index = 0; index < placements.length; index++) {
      const { part, x, y, rotation } = placements[index];
      if (!parts.has(part)) yield onSheet(sheet, 'unknown-part', `the job has no part ${quote(part)}.`);
      if (Number.isFinite(x + y + rotation)) continue;
      yield onSheet(
        sheet,
        'position',
        `${named(placements[index], index)} has no finite position and angle.`,
      );
    }
  }
  for (const { part } of layout.unplaced) {
    if (!parts.has(part))
      yield { code: 'unknown-part', message: `The unplaced part ${quote(part)} is not in the job.` };
  }
}

export function* poseFaults(job: Job, layout: Layout): Generator<Fault> {
  for (const [sheet, { placements }] of layout.sheets.entries()) {
    for (let index = 0; index < placements.length; index++) {
      const placement = placements[index];
      const part = partOf(job, placement.part);
      if (placement.mirrored && !part.mirror) {
        yield onSheet(
          sheet,
          'mirror',
          `${named(placement, index)} is mirrored, which its part does not allow.`,
        );
      }
      if (listedAnglesAt(part, placement.rotation)?.length !== 0) continue;
      const problem = `lies at ${figure(placement.rotation)}°, which its rotations and tilt do not allow.`;
      yield onSheet(sheet, 'angle', `${named(placement, index)} ${problem}`);
    }
  }
}

export function* countFaults(job: Job, layout: Layout): Generator<Fault> {
  const placedOf = placedCounts(layout.sheets);
  const unplacedOf = new Map<string, number>();
  for (const { part, quantity } of layout.unplaced) addCount(unplacedOf, part, quantity);
  for (const { id, quantity } of job.parts) {
    const [placed, unplaced] = [placedOf.get(id) ?? 0, unplacedOf.get(id) ?? 0];
    if (unplaced === Math.max(0, quantity - placed) && (job.fill || placed <= quantity)) continue;
    const counts = `${placed} placed and ${unplaced} unplaced`;
    yield { code: 'count', message: `Part ${quote(id)} has ${counts}, but its quantity is ${quantity}.` };
  }

  const usedOf = new Map<string, number>();
  for (const { stock, repeat } of layout.sheets) addCount(usedOf, stock, repeat);
  for (const { id, quantity = Infinity } of job.stock) {
    const used = usedOf.get(id) ?? 0;
    if (used <= quantity) continue;
    yield {
      code: 'stock-quantity',
      message: `Stock ${quote(id)} is used ${used} times, but its quantity is ${quantity}.`,
    };
  }
}

export function* utilizationFaults(job: Job, layout: Layout): Generator<Fault> {
  const { utilization } = measureLayout(job, layout);
  if (Math.abs(layout.utilization - utilization) <= UTILIZATION_TOLERANCE) return;
  const message = `The utilization is stated as ${figure(layout.utilization)}, but is ${figure(utilization)}.`;
  yield { code: 'utilization', message };
}
