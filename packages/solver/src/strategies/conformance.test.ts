// What every strategy must do. CONFORMANCE_JOBS=100 tries more random jobs, and `-t NAME` only one strategy.
import {
  buildLayout,
  compareLayouts,
  type Job,
  type Layout,
  measureLayout,
  type Part,
  partOf,
  trimmedUtilization,
  verifyLayout,
} from '@offcut/model';
import { describe, expect, it } from 'vitest';
import { reasonsFor } from '../problem/reasons.ts';
import { Budget } from '../run/budget.ts';
import { Random } from '../run/random.ts';
import { type SolveOptions, solve } from '../solve.ts';
import { DENSITY_JOBS } from '../testing/density-jobs.ts';
import { ELL, FEATURE_JOBS, jobOf, RING, WEDGE } from '../testing/feature-jobs.ts';
import { fittingJob, LIMITED_STOCK } from '../testing/fitting-jobs.ts';
import { faultsOf, plate, sheetOf } from '../testing/jobs.ts';
import { isOversize, randomJob } from '../testing/random-jobs.ts';
import { FEATURES, type Feature, featuresOf } from './features.ts';
import { STRATEGIES } from './list.ts';
import { defaultsOf } from './options.ts';
import { describeStrategies, type StrategyInfo } from './registry.ts';

const RANDOM_JOBS = Number(process.env.CONFORMANCE_JOBS ?? 5);
const STEPS = 30_000;
const ROLL = { id: 'roll', kind: 'roll', width: 120 };

/**
 * The mean density, in percent, that a strategy must reach on the density jobs with `DENSITY_STEPS`. Each is about a
 * point under what it reaches, and so well over its own first layout. Raise it when a strategy gets better.
 */
const FLOORS: Record<string, number> = {
  separation: 63,
  constructive: 51,
  'multi-placement': 57.5,
  'rule-ga': 57.5,
  'random-key': 41.5,
  gravity: 59.5,
  'bottom-left-fill': 59,
  neat: 49.5,
  conglomerate: 60,
  rectangles: 49,
};
/** For a strategy that is not listed. Bounding boxes in columns stay under it, and any true nesting passes. */
const GENERAL_FLOOR = 45;
const DENSITY_STEPS = 200_000;

/** What the layout of a random job may say of a part that it leaves out, if anything. */
function trueReason(job: Job, layout: Layout, part: Part): RegExp | undefined {
  if (part.filler) return /^optional filler/;
  if (isOversize(job, part)) return /^larger than every stock/;
  const supply = job.stock.reduce((sum, { quantity = Infinity }) => sum + quantity, 0);
  return measureLayout(job, layout).sheets === supply ? /^the stock that it fits ran out$/ : undefined;
}

/** The first round has the defaults. The next ones go through every option's choices side by side. */
function optionsIn(round: number, { options }: StrategyInfo) {
  return Object.fromEntries(
    options.map((option) => {
      const all =
        'choices' in option ? option.choices : typeof option.default === 'boolean' ? [true, false] : [];
      const values = [option.default, ...all.filter((value) => value !== option.default)];
      return [option.name, values[round % values.length]];
    }),
  );
}

/** Each strategy gets jobs of its own, so that together they cover more ground. */
function randomSeedsFor({ name, lacks }: StrategyInfo): number[] {
  const seeds: number[] = [];
  for (
    let seed = 100 * Buffer.from(name).reduce((sum, byte) => sum + byte);
    seeds.length < RANDOM_JOBS;
    seed++
  ) {
    const features = featuresOf(randomJob(seed));
    if (!lacks.some(({ feature }) => features.includes(feature))) seeds.push(seed);
  }
  return seeds;
}

describe.each((await describeStrategies()).map((info) => [info.name, info] as const))(
  '%s',
  (strategy, info) => {
    const lackFor = (job: Job) => info.lacks.find(({ feature }) => FEATURES[feature].isIn(job));

    /** Most cases run a method here, where its code is warm and every layout that it yields can be verified. */
    async function search(job: Job, { steps = STEPS, seed = 1, strategyOptions = {} } = {}): Promise<Layout> {
      const { default: method } = await STRATEGIES[strategy]();
      if (method.ownsThreads) return (await nest(job, { steps, seed })).layout;
      const options = { ...defaultsOf(method.options), ...strategyOptions };
      const layouts: Layout[] = [];
      const reasonFor = reasonsFor(job);
      for await (const sheets of method.search(job, {
        budget: Budget.of({ steps }),
        random: new Random(seed),
        options,
        threads: 1,
      })) {
        layouts.push(buildLayout(job, sheets, reasonFor));
        expect(verifyLayout(job, layouts.at(-1)).faults).toEqual([]);
      }
      return layouts.reduce((best, layout) => (compareLayouts(job, layout, best) < 0 ? layout : best));
    }

    /** The verifier checks overlap, spacing, margin, angles, mirroring, quantities, zones, pins and garments. */
    async function nest(job: Job, options: SolveOptions = { steps: STEPS }) {
      const seen: Layout[] = [];
      const onLayout = (layout: Layout): void => {
        seen.push(layout);
        options.onLayout?.(layout);
      };
      const solution = await solve(job, { strategy, threads: 1, ...options, onLayout });
      expect(solution.rejected, 'layouts that the verifier refused').toBe(0);
      expect(seen.at(-1)).toBe(solution.layout);
      for (const [index, layout] of seen.entries()) {
        expect(verifyLayout(job, layout).faults).toEqual([]);
        if (index > 0) expect(compareLayouts(job, layout, seen[index - 1])).toBe(-1);
      }
      return { ...solution, seen };
    }

    it.each(randomSeedsFor(info).map((seed, round) => [seed, round]))(
      'nests random job %d, and leaves out only what cannot fit',
      async (seed, round) => {
        const job = randomJob(seed);
        const layout = await search(job, { seed, strategyOptions: optionsIn(round, info) });
        const untrue = layout.unplaced.filter(
          ({ part, reason }) => !trueReason(job, layout, partOf(job, part))?.test(reason),
        );
        expect(untrue).toEqual([]);
      },
    );

    it.each(Object.keys(LIMITED_STOCK))(
      'places every part on limited %s that are known to hold them',
      async (kind) => {
        for (const seed of randomSeedsFor(info).slice(0, Math.ceil(RANDOM_JOBS / 5))) {
          const { job, proof } = fittingJob(seed, kind);
          expect([...faultsOf(job, proof), ...buildLayout(job, proof).unplaced]).toEqual([]);
          if (lackFor(job)) await expect(nest(job)).rejects.toThrow('cannot honour');
          else expect((await search(job, { seed, steps: 2 * STEPS })).unplaced, `seed ${seed}`).toEqual([]);
        }
      },
    );

    it('leaves the spacing and the margin, and no more', async () => {
      const job = jobOf([{ id: 'tile', quantity: 3, outline: plate(30, 30) }], [{ ...ROLL, width: 36 }]);
      const layout = await search(job, { steps: STEPS / 3 });
      expect(measureLayout(job, layout).length).toBeCloseTo(3 * 30 + 2 * job.spacing + 2 * job.margin, 1);
    });

    it('goes on from a layout to cheaper stock, or refuses to continue', async () => {
      const stock = [9, 1].map((cost) => ({ ...sheetOf(130, 100), id: `at ${cost}`, cost }));
      const job = jobOf([{ ...ELL, quantity: 1 }], stock);
      const placements = [{ part: ELL.id, x: 3, y: 3, rotation: 0, mirrored: false }];
      const going = nest(job, {
        steps: STEPS,
        start: buildLayout(job, [{ stock: 'at 9', repeat: 1, placements }]),
      });
      if (info.continues) expect(measureLayout(job, (await going).layout).cost).toBe(1);
      else await expect(going).rejects.toThrow('cannot continue');
    });

    it('reaches its density floor', async () => {
      const jobs = Object.values(DENSITY_JOBS);
      let density = 0;
      for (const job of jobs) {
        const layout = await search(job, { steps: DENSITY_STEPS });
        expect(layout.unplaced).toEqual([]);
        density += (100 * trimmedUtilization(job, layout)) / jobs.length;
      }
      expect(density).toBeGreaterThan(FLOORS[strategy] ?? GENERAL_FLOOR);
    });

    it('repeats with a seed and a step budget', async () => {
      const parts = [
        { ...ELL, rotations: [0, 180], tilt: 3 },
        { ...WEDGE, rotations: 'free', mirror: true },
        RING,
      ];
      const run = () => search(jobOf(parts, [ROLL]), { steps: 2 * STEPS, seed: 7 });
      const first = await run();
      expect(first.unplaced).toEqual([]);
      expect(await run()).toEqual(first);
    });

    it('keeps to the sheets that there are, and says why parts are left out', async () => {
      const door = { id: 'door', quantity: 1, outline: plate(50, 200), rotations: [0] };
      const job = jobOf([{ ...ELL, quantity: 20 }, door], [{ ...sheetOf(130, 100), quantity: 2 }]);
      const layout = await search(job);
      expect(measureLayout(job, layout).sheets).toBe(2);
      // Four fit on a sheet even as boxes, and a greedy rule that turns the first one badly still gets three.
      expect(measureLayout(job, layout).placed).toBeGreaterThanOrEqual(6);
      expect(layout.unplaced.map(({ reason }) => reason)).toEqual([
        'the stock that it fits ran out',
        expect.stringContaining('larger than every stock'),
      ]);
    });

    it('has whole one-way garments on markers from its first layout on, and stops when asked', async () => {
      const parts = [ELL, WEDGE].map((part) => ({ ...part, rotations: [0, 180] }));
      const pieces = parts.map(({ id }) => ({ part: id, count: 2 }));
      const job = jobOf(parts, [{ ...ROLL, maxLength: 90 }], {
        bundles: [{ id: 'shirt', quantity: 2, pieces, sameDirection: true }],
      });
      const stopper = new AbortController();
      const { seen, layout } = await nest(job, {
        seconds: 3600,
        signal: stopper.signal,
        onLayout: () => stopper.abort(),
      });
      expect([...seen[0].unplaced, ...layout.unplaced]).toEqual([]);
      expect(measureLayout(job, layout).sheets).toBeGreaterThan(1);
    });

    it('gives a whole layout with no budget at all', async () => {
      const layout = await search(jobOf([ELL, WEDGE, RING], [sheetOf(130, 100)]), { steps: 0 });
      expect(layout.unplaced).toEqual([]);
    });

    it.each(Object.keys(FEATURE_JOBS) as Feature[])('honours %s, or refuses the job', async (feature) => {
      const { job, isHonoured } = FEATURE_JOBS[feature];
      expect(featuresOf(job)).toContain(feature);
      const lacking = lackFor(job);
      if (lacking) await expect(nest(job)).rejects.toThrow(new RegExp(`${lacking.words}.*Use .*separation`));
      else expect(await search(job)).toSatisfy(isHonoured);
    });
  },
);
