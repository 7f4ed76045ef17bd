// From a pseudo-layout to a layout. A genome is numbers from 0 to 1: five for each copy, then one for each stock.
import type { Degrees } from '@offcut/geometry';
import { memoize, type Part, type Stock } from '@offcut/model';
import type { Random } from '../../run/random.ts';
import type { Draft, Nest, Placer, Rule } from '../placement/index.ts';
import { outerArea } from '../search-orders.ts';
import { chooseLines, type Line } from './card.ts';
import { isOdd, orientationOf, pickByKey } from './orientation.ts';
import { findPairs, type Pair } from './pairs.ts';
import { Pile } from './pile.ts';

const KEYS_PER_COPY = 5;

const pileOf = memoize((nest: Nest) => new Pile(nest));

export interface Decoding {
  readonly directions: number;
  readonly 'angle-step': Degrees;
  readonly pairs: boolean;
}

export class Decoder {
  private readonly kinds: Part[];
  private readonly quantities: number[];
  private readonly pairs: Pair[];
  private readonly lines: Line[];

  constructor(
    private readonly placer: Placer,
    private readonly options: Decoding,
  ) {
    const { copies } = placer;
    const empty = placer.draft();
    this.kinds = [...new Set(copies)].sort((a, b) => outerArea(b) - outerArea(a));
    this.quantities = this.kinds.map((part) => empty.left(part));
    this.pairs = options.pairs ? findPairs(placer, this.kinds) : [];
    this.lines = [
      ...this.kinds.map((_, kind): Line => [kind]),
      ...this.pairs.map(({ parts }): Line => [this.kinds.indexOf(parts[0]), this.kinds.indexOf(parts[1])]),
    ];
  }

  /** A new genome. With a `spread` of 1 any part is as likely as another, and near 0 the largest come first. */
  randomKeys(random: Random, spread: number): number[] {
    const { copies, job } = this.placer;
    const drop = (): number[] => Array.from({ length: KEYS_PER_COPY - 1 }, () => random.next());
    return [
      ...copies.flatMap(() => [spread * random.next(), ...drop()]),
      ...job.stock.map(() => random.next()),
    ];
  }

  /** Places what the keys can. The draft is partial if the budget ended. */
  decode(keys: readonly number[]): Draft {
    const { placer, kinds, lines } = this;
    const { job, copies, meter } = placer;
    const draft = placer.draft();
    const stockKey = (stock: Stock): number => keys[KEYS_PER_COPY * copies.length + job.stock.indexOf(stock)];

    /** The sheets lie in a stack, and a part that finds no room on one goes up to the next. */
    const place = (part: Part, rule: Rule): boolean => {
      if (draft.placeOnOpen(part, rule)) return true;
      for (const { id } of draft.stockToOpen().sort((a, b) => stockKey(a) - stockKey(b))) {
        const spot = meter.late ? undefined : rule(placer.nest(id), part);
        if (!spot) continue;
        draft.put(draft.open(id), spot);
        return true;
      }
      return false;
    };

    const partKeys = copies.map((_, copy) => keys[KEYS_PER_COPY * copy]);
    const turns = chooseLines(lines, this.quantities, partKeys).map((line, turn) => ({ line, turn }));
    const priority = (line: number): number => kinds[lines[line][0]].priority ?? 0;
    meter.charge(copies.length * (4 + lines.length / 50));
    for (const { line, turn } of turns.sort((a, b) => priority(b.line) - priority(a.line))) {
      if (meter.late) break;
      const own = keys.slice(KEYS_PER_COPY * turn, KEYS_PER_COPY * (turn + 1));
      const parts = lines[line].map((kind) => kinds[kind]);
      const pair = this.pairs[line - kinds.length];
      if (pair && place(parts[0], this.ruleOf(own, pair))) continue;
      for (const part of parts) place(part, this.ruleOf(own));
    }
    return draft;
  }

  /** Where the five keys of one copy put it. */
  private ruleOf([which, x, y, angle, heading]: readonly number[], pair?: Pair): Rule {
    const { placer, options } = this;
    return (nest, part) => {
      const keyed = orientationOf(placer, part, angle, isOdd(which), options['angle-step']);
      // An angle at which the part is larger than the sheet gives way to one at which it is not.
      const shapes = nest.walls(keyed)
        ? [keyed]
        : placer.orientations(part).filter((shape) => nest.walls(shape));
      if (shapes.length === 0) return undefined;
      const shape = pickByKey(shapes, angle);
      return pileOf(nest).settle(pair?.turnedWith(shape) ?? shape, { x, y, heading }, options.directions);
    };
  }
}
