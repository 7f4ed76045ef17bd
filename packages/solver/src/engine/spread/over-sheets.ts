// Many sheets: the emptiest are taken apart, and the threads cram their parts onto the others, one sheet each.
// Whatever is left over is packed again at the end of the turn.
import { placedCounts } from '@offcut/model';
import { sum } from '../../problem/counts.ts';
import { looseParts, type Plan, type PlannedSheet } from '../../problem/plan.ts';
import type { Budget } from '../../run/budget.ts';
import { isRequired, shortfall } from '../demand.ts';
import type { Islands } from '../islands/islands.ts';
import type { Spread } from './spread.ts';

/** What a sheet's visits have brought. */
interface Record {
  /** The share of its area that a visit is expected to gain. */
  promise: number;
  bite: number;
  /** The island that has prepared its parts. */
  island?: number;
}

export class OverSheets implements Spread {
  readonly name = 'cram';
  readonly isAlone = false;
  private readonly records = new WeakMap<PlannedSheet, Record>();

  constructor(private readonly islands: Islands) {}

  async improve(plan: Plan, budget: Budget): Promise<Plan> {
    const { islands } = this;
    const { catalog, random, tuning } = islands;
    const sheets = [...plan];
    const held = placedCounts(plan);
    let spare = shortfall(islands.job, plan)
      .filter((want) => isRequired(want) && islands.job.stock.some(({ id }) => catalog.mayFit(want.part, id)))
      .flatMap(({ part, count }) =>
        Array<string>(Math.min(count, (held.get(part) ?? 0) + tuning.cram.hand)).fill(part),
      );
    let gained = false;
    while (!budget.exhausted) {
      // Few spare parts leave little choice, so the next sheet is taken apart in good time.
      while (
        sheets.length > 1 &&
        sum(spare.map(catalog.area)) < tuning.spread.leastSpare * catalog.areaOn(sheets[0])
      ) {
        const emptiest = this.emptiest(sheets);
        if (emptiest < 0) break;
        spare = spare.concat(looseParts(sheets.splice(emptiest, 1)[0]));
      }
      if (spare.length === 0) break;
      random.shuffle(spare);
      const targets = this.targets(sheets, Math.min(islands.count, spare.length));
      const allowance = islands.shareOf(
        budget.allowance(Math.min(1, tuning.spread.visitSeconds / budget.secondsLeft)),
      );
      const hands = targets.map((_, hand) => spare.filter((_, at) => at % targets.length === hand));
      const results = await Promise.all(
        targets.map((index, island) => {
          const { bite } = this.recordOf(sheets[index]);
          return islands.cram(
            island,
            { sheet: sheets[index], spare: hands[island], bite },
            allowance,
            budget,
          );
        }),
      );
      for (const [island, { sheet, bite }] of results.entries()) {
        const before = sheets[targets[island]];
        const gain = catalog.fullness(sheet) - catalog.fullness(before);
        const { promise } = this.recordOf(before);
        gained ||= gain > 0;
        sheets[targets[island]] = sheet;
        this.records.set(sheet, {
          promise: promise + tuning.spread.learning * (gain - promise),
          bite,
          island,
        });
      }
      spare = results.flatMap((result) => result.spare);
    }
    if (!gained) return plan;
    return [...sheets, ...(await islands.restAfter(sheets, budget))];
  }

  private recordOf(sheet: PlannedSheet): Record {
    const { catalog, tuning } = this.islands;
    const promise = tuning.spread.firstPromise * (1 - catalog.fullness(sheet));
    return this.records.get(sheet) ?? { promise, bite: tuning.cram.firstBite };
  }

  /** -1 if every sheet has pins. */
  private emptiest(sheets: Plan): number {
    const areas = sheets.map((sheet) => (sheet.anchored ? Infinity : this.islands.catalog.fullness(sheet)));
    const least = areas.reduce((a, b) => Math.min(a, b));
    return least < Infinity ? areas.lastIndexOf(least) : -1;
  }

  /** The most promising sheet for each island. One whose parts it has yet to prepare is worth less to it. */
  private targets(sheets: Plan, count: number): number[] {
    const { random, tuning } = this.islands;
    const chosen: number[] = [];
    for (let island = 0; island < Math.min(count, sheets.length); island++) {
      const keys = sheets.map((sheet, index) => {
        const record = this.recordOf(sheet);
        const isForeign = record.island !== undefined && record.island !== island;
        const luck = random.between(1, 1 + tuning.spread.noise);
        return chosen.includes(index) ? -1 : record.promise * luck * (isForeign ? tuning.spread.foreign : 1);
      });
      chosen.push(keys.indexOf(keys.reduce((a, b) => Math.max(a, b))));
    }
    return chosen;
  }
}
