// Conglomerates of parts, grown by shared perimeter and least enclosing rectangle.

import { boxWidth } from '@offcut/geometry';
import type { Sheet, Stock } from '@offcut/model';
import { defineStrategy } from '../../strategies/strategy.ts';
import {
  DRAFT_FEATURES,
  type Draft,
  finishInColumns,
  Placer,
  sheetsOf,
  tiersOf,
} from '../placement/index.ts';
import { WEIGHTS } from './compromise.ts';
import { fillSheet, type Pass } from './fill-sheet.ts';

/** While the first layout is being built, it is shown after this many steps, and again at four times as many. */
const FIRST_SHOWING = 200_000;

/** Fills sheet after sheet until the parts, the stock or the time run out. Pauses often, so that it can be shown. */
function* build(draft: Draft, pass: Pass): Generator<void> {
  const { meter } = draft.workspace;
  for (const parts of tiersOf(draft)) {
    for (const nest of draft.nests) yield* fillSheet(draft, nest, parts, pass);
    const useless = new Set<Stock>();
    while (!meter.late && parts.some((part) => draft.left(part) > 0)) {
      const stock = draft.stockToOpen().find((each) => !useless.has(each));
      if (!stock) break;
      const nest = draft.open(stock.id);
      yield* fillSheet(draft, nest, parts, pass);
      if (nest.spots.length === 0) useless.add(stock);
    }
  }
}

function finished(draft: Draft): Sheet[] {
  const whole = draft.copy();
  finishInColumns(whole);
  return sheetsOf(whole);
}

/** The share of the stock that the parts cover, up to where they end on each sheet. */
function densityOf({ nests }: Draft): number {
  const used = nests.reduce((sum, { room, end }) => sum + (end - room.minX) * boxWidth(room), 0);
  return used > 0 ? nests.reduce((sum, { area }) => sum + area, 0) / used : 0;
}

export default defineStrategy({
  about: 'Grows populations of conglomerates by matching concave zones with convex ones.',
  source: 'Lastres, Arzola and Cordovés, 2010',
  options: {
    population: {
      about: 'How many conglomerates of each size are kept. The search works up to this from one.',
      default: 6,
      min: 1,
      max: 200,
      whole: true,
    },
    patience: {
      about: 'How many draws of parts in a row may fail to improve a population.',
      default: 3,
      min: 1,
      max: 100,
      whole: true,
    },
    weight: {
      about:
        "Whether shared perimeter loses weight as a sheet fills (the paper's text) or gains it (its equation).",
      default: 'text',
      choices: ['text', 'equation'],
    },
  },
  supports: DRAFT_FEATURES,
  seeded: true,
  *search(job, { budget, random, options }) {
    const placer = new Placer(job, budget);
    const rules = { random, weight: WEIGHTS[options.weight] };
    const first = placer.draft();
    let showAt = FIRST_SHOWING;
    for (const _ of build(first, {
      ...rules,
      size: 1,
      patience: 1,
      density: 0.85,
      stride: 0,
      hurried: true,
    })) {
      if (budget.stepsSpent < showAt || placer.meter.late) continue;
      yield finished(first);
      showAt = 4 * budget.stepsSpent;
    }
    yield finished(first);

    let density = densityOf(first);
    for (let round = 0; !budget.exhausted && first.nests.some(({ area }) => area > 0); round++) {
      const draft = placer.draft();
      const pass: Pass = {
        ...rules,
        size: Math.min(options.population, 1 + (round >> 1)),
        patience: options.patience,
        density: Math.min(1, density * random.between(1, 1.06)),
        stride: random.between(0.3, 2),
        hurried: false,
      };
      for (const steps = build(draft, pass); !steps.next().done; );
      if (placer.meter.late) return;
      placer.meter.charge(500);
      density = Math.max(density, densityOf(draft));
      yield finished(draft);
    }
  },
});
