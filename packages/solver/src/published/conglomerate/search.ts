// The population search: exploration for the pairs, then localization for each further part.
import type { Part } from '@offcut/model';
import type { Random } from '../../run/random.ts';
import { CodeInterval } from './codes.ts';
import { couple, type Site } from './couple.ts';
import { type Conglomerate, type Coupling, join } from './group.ts';
import { Population } from './population.ts';

export interface Search {
  readonly random: Random;
  readonly size: number;
  /** How many draws in a row may leave the population as it is. */
  readonly patience: number;
}

type Pending = Conglomerate['pending'];

const codeCount = (pending: Pending): number => [...pending.values()].reduce((sum, count) => sum + count, 0);
const costOf = (coupling?: Coupling): number => coupling?.cost ?? Number.MAX_VALUE;

function partAt(pending: Pending, code: number): Part {
  let left = code;
  for (const [part, count] of pending) {
    left -= count;
    if (left < 0) return part;
  }
  throw new RangeError(`No pending copy has the code ${code}.`);
}

/** Couples each part to one conglomerate at most once, and offers the result to the population. */
class Trials {
  private readonly tried = new Map<Part, Coupling | undefined>();
  /** How many of the couplings the population has let in. */
  admitted = 0;

  constructor(
    private readonly parent: Conglomerate,
    private readonly site: Site,
    private readonly weight: number,
    private readonly population: Population<Coupling>,
  ) {}

  get grew(): boolean {
    return [...this.tried.values()].some((coupling) => coupling !== undefined);
  }

  of(part: Part): Coupling | undefined {
    if (this.tried.has(part)) return this.tried.get(part);
    const coupling = this.parent.pending.has(part)
      ? couple(this.parent, part, this.site, this.weight)
      : undefined;
    this.tried.set(part, coupling);
    if (coupling && this.population.offer(coupling)) this.admitted++;
    return coupling;
  }
}

/** Two codes for each of two parts give four pairs. Both intervals close in on the best of the four. */
export function explorePairs(
  pending: Pending,
  alone: (part: Part) => Conglomerate | undefined,
  site: Site,
  { random, size, patience }: Search,
): Conglomerate[] {
  const population = new Population<Coupling>(size);
  const firsts = new Map<Part, Trials | undefined>();
  const trialsOf = (part: Part): Trials | undefined => {
    const single = firsts.has(part) ? undefined : alone(part);
    if (single) firsts.set(part, new Trials(single, site, site.weight(single.nest.area), population));
    return firsts.get(part);
  };
  const admitted = (): number =>
    [...firsts.values()].reduce((sum, trials) => sum + (trials?.admitted ?? 0), 0);
  const intervals = [0, 1].map(() => new CodeInterval(codeCount(pending)));
  for (let idle = 0; idle < patience; ) {
    const before = admitted();
    const codes = intervals.map((interval) => interval.draw(random));
    const costs = codes[0].flatMap((first) =>
      codes[1].map((second) => costOf(trialsOf(partAt(pending, first))?.of(partAt(pending, second)))),
    );
    const best = costs.indexOf(Math.min(...costs));
    for (const [which, pick] of [best >> 1, best & 1].entries()) {
      intervals[which].narrow(codes[which][pick], codes[which][1 - pick]);
    }
    idle = admitted() > before ? 0 : idle + 1;
  }
  return population.members.map(join);
}

/**
 * The population of conglomerates that have one part more, and those that could take none. If no part that was
 * drawn for one fits, up to `lastResorts` others are tried, smallest first.
 */
export function nextGeneration(
  parents: readonly Conglomerate[],
  site: Site,
  { random, size, patience }: Search,
  lastResorts: number,
): { grown: Conglomerate[]; ended: Conglomerate[] } {
  const population = new Population<Coupling>(size);
  const weight = site.weight(parents[0].nest.area);
  const ended = parents.filter((parent) => {
    const { pending, nest } = parent;
    if (pending.size === 0) return true;
    const trials = new Trials(parent, site, weight, population);
    const interval = new CodeInterval(codeCount(pending));
    for (let idle = 0; idle < patience; ) {
      const before = trials.admitted;
      const codes = interval.draw(random);
      const [first, second] = codes.map((code) => costOf(trials.of(partAt(pending, code))));
      interval.narrow(codes[first <= second ? 0 : 1], codes[first <= second ? 1 : 0]);
      nest.workspace.meter.charge(1 + 0.03 * pending.size);
      idle = trials.admitted > before ? 0 : idle + 1;
    }
    return !trials.grew && ![...pending.keys()].slice(-lastResorts).findLast((part) => trials.of(part));
  });
  return { grown: population.members.map(join), ended };
}
