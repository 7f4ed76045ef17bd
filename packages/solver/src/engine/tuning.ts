// Every number by which the engine is tuned. `npm run bench -- --tune PATH=VALUE` replaces one for a run.
// A "share of the budget" is of what is left at that moment, and "progress" runs from 0 to 1 over the whole search.
import { InputError, quote } from '@offcut/model';
import { COARSE, FINE } from '../problem/shapes/catalog.ts';

export const TUNING = {
  /** The share of the budget that is not kept back for packing fillers at the end. */
  beforeFillers: 0.96,

  /** How long the threads are waited for once the time is up and there is a plan. */
  graceSeconds: 0.15,

  shapes: {
    coarse: COARSE,
    fine: FINE,
    /** From this progress on, the search uses fine shapes. */
    fineFrom: 0.93,
    /** What preparing a fine shape takes. They are not used if that would be half of their time. */
    secondsToRefine: { part: 1e-3, vertex: 1e-5 },
    /** So few parts are quick enough with fine shapes, and more likely to need them for a close fit. */
    fewParts: 12,
  },

  contest: {
    /** Shares of the budget: each planner's trial, the winner's turn, and the pattern planner's if it lost. */
    trial: 0.1,
    winner: 0.75,
    recombine: 0.4,
    /** Up to so many copies, the whole order is packed at once too, and the best plan's sheets are searched singly. */
    mostPacked: 30_000,
    mostSearched: 1000,
  },

  repeats: {
    /** About as many parts as the search makes the most of in a minute. */
    parts: 160,
    /** On a roll a fraction is at least this many typical parts long, since each end wastes a little. */
    length: 12,
    /** A roll is divided if it has more fractions' worth of parts than this. */
    leastOnRoll: 2.5,
    /** On sheets a fraction's parts cover at least this many, so that one is full. */
    leastSheets: 1.1,
    /** Its last sheet is repeated too if this share of its length is used. */
    fullFrom: 0.985,
    /** The repeats must hold this share of the area, or the large rare parts would be left without small ones. */
    repeatedShare: 0.75,
    /** How many numbers of repeats are compared. */
    mostTried: 200,
    /** The fraction's share of the budget. */
    share: 0.65,
    /** The seconds between two plans that are shown while a fraction is searched, and the progress while the rest is. */
    showEvery: 3,
    joinEvery: 0.1,
  },

  patterns: {
    /** Patterns are planned for so many copies of each kind and in all, on so many sheets in all and for each kind. */
    suited: { copiesPerKind: 8, leastCopies: 100, leastSheets: 2, sheetsPerKind: 0.25 },
    /** The lattices behind the first plan get this many steps in all. */
    firstSteps: 500_000,
    /** With this many steps for each part and stock, lattices are as good as they get. */
    thoroughSteps: 300_000,
    /** Shares of the budget, in the order in which they are spent. */
    shares: { firstStrips: 0.3, strips: 0.15, pricing: 0.15, firstPlan: 0.25, sample: 0.2, remainder: 0.9 },
    /** At these points of progress a plan is made from the patterns found. The rest goes to the remainder. */
    planAt: [0.5, 0.78],
    /** One search of a sheet gets this long for each copy on it, but the budget has room for so many searches. */
    secondsPerCopy: 0.003,
    leastRounds: 25,
    /** The sample of the order has about this many copies, on no fewer and no more sheets than these. */
    sample: { copies: 80, leastSheets: 1.8, mostSheets: 8 },
    /** The remainder takes in further sheets while it has no more copies than this. */
    remainderCopies: 100,
    /** The search is too slow for a sample or remainder, or for one sheet, with more parts than these. */
    mostNested: 1000,
    mostOnSheet: 600,
    /** A part worth less than this share of the best price for its area only gets what room is left. */
    worthwhile: 0.7,
    /** Only so many parts, those worth most for their room, compete for the strips of one sheet. */
    mostRivals: 12,
    mostPricings: 200,
    /** The integer program gets the patterns of the relaxation and the best plan, and so many of the next best. */
    sparePatterns: 24,
    /** How full the last sheet is expected to get. If that proves too hopeful, the patterns cover everything. */
    lastSheetFill: 0.85,
    /** What a short last sheet can save, as a share of its cost: enough to break ties, and no more. */
    remnantValue: { oneStock: 0.2, mixed: 0.03 },
    /** One more pattern has to shorten the last sheet by this share of it. */
    patternPrice: 0.1,
  },

  start: {
    latticeShare: 0.6,
    /** Best fit gets this share of the budget, or up to `mostShare` if it would have less than so long for a copy. */
    bestFit: { share: 0.3, mostShare: 0.9, secondsPerCopy: 1e-3 },
    /** The share for matching edges, where the parts' area is that of whole sheets, and on a roll. */
    jigsaw: { onSheets: 0.4, onRoll: 0.005 },
    /** So few copies can be placed by sampling, which prepares their working shapes. */
    fewCopies: 300,
    /** Parts that fill this share of their boxes start well from a box packing, which gets this share of the budget. */
    boxy: { from: 0.75, share: 0.01 },
    /** At this share they end well from one, so it gets two more runs: a short one to show, and a long one. */
    rectangular: { from: 0.97, shares: [0.1, 0.65] },
    /** Sheets of plain rectangles have little to gain from any other search. */
    panelShares: [0.04, 0.96],
    /** A packer's plan is completed greedily if it lacks few copies, or there is this long for each. */
    secondsPerMissing: 5e-4,
  },

  core: {
    /** For so many copies of one part, this share of the budget goes to lattices with a searched rim, in turns. */
    leastCopies: 30,
    mostCopies: 400,
    share: { least: 0.2, perCopy: 0.0065, most: 0.65 },
    turns: 4,
    /** The steps for finding lattices. Those that take up to so much more stock than the densest are used. */
    latticeSteps: 200_000,
    loosest: 1.06,
    /** How many crops are drawn to choose one. A copy belongs to the core if it lies this many sizes inside. */
    draws: 12,
    depth: 0.1,
    /** The share of the best length by which a new crop may exceed it. */
    hope: 0.04,
    /** A valid crop is pressed in by the least cut and up to so much more. */
    leastCut: 0.003,
    mostCut: 0.02,
    /** How often a new crop is of a lattice that has done well. */
    provenChance: 0.6,
    /** How often a new crop is made. Otherwise the shortest is pressed, each counting as longer for every failure. */
    freshChance: 0.75,
    discouragement: 0.001,
    /** A gain below this share of the length counts as a failure. */
    leastGain: 0.001,
    /** How often the core may jump too. */
    freeChance: 0.3,
    effort: { patience: 30, mostRuns: 3, weightGrowth: 2.5 },
  },

  bestFit: {
    /** How many rows a typical part is cut into, and how many kinds are looked at for each pocket. */
    quick: { rows: 20, tries: 30 },
    thorough: { rows: 36, tries: 150 },
    /** Past so many copies, the rows get fewer, down to the least. */
    manyCopies: 6000,
    leastRows: 6,
    /** A thorough packing keeps to its budget by changing its tries, each time that this share of the copies is placed. */
    leastTries: 16,
    mostTries: 1000,
    paceEvery: 0.025,
    /** It is dropped if more than this share of the copies is left when the budget ends. */
    mostOverrun: 0.25,
  },

  greedy: {
    /** A sheet that might take more copies than this is left to best fit. */
    mostSampled: 1500,
    /** How many kinds of stock are tried for each new sheet. */
    stockTrials: 4,
    /** The samples that a whole job's construction may take, and the bounds on those for one part. */
    samples: { total: 150_000, least: 24, most: 400 },
    /** Each time that this many more parts in a row have found no place, fewer of the next ones are tried. */
    misses: 15,
    /** How many holes a part is tried in, and after how many misses a hole is left alone. */
    holeTries: 3,
    holeMisses: 8,
    /** How often a filler is forced in, in the hope that it descends into a gap. */
    gapTries: 30,
  },

  /** A round lasts this long, but the budget has room for `least` of them, and a large plan takes a while to copy. */
  rounds: { seconds: 0.1, least: 20, secondsPerCopy: 1e-4 },

  heats: {
    /** With less than this for each copy, the islands share every gain. With more, a heat lasts about this long for each. */
    leastSecondsPerCopy: 0.12,
    secondsPerCopy: 0.4,
    /** The number of heats grows as this power of the time, so that they get longer too. */
    growth: 0.6,
    /** The heats' share of the budget. */
    share: 0.85,
    /** The progress at which a heat ends, and that at which the final begins. */
    lastProgress: 0.9,
    finalFrom: 0.6,
    /** In the final, so many other winners are crossed with the best, this often, at the best of so many lines. */
    mates: 3,
    crossChance: 0.25,
    lines: 12,
  },

  spread: {
    /** A plan of fewer copies is only searched whole. */
    leastCopies: 120,
    /** The time goes in so many turns. The first of the whole search is only this share of one. */
    turns: 8,
    trial: 0.5,
    /** How much of a way's rate of gain is remembered after a turn, and how the other's grows while it waits. */
    memory: 0.3,
    patience: 1.2,
    /** The share that is kept for the whole search at the end: that of so many copies, within bounds. */
    last: { copies: 60, least: 0.08, most: 0.3 },
    /** How long a sheet is visited. */
    visitSeconds: 0.12,
    /** Another sheet is taken apart when the spare parts are less than this share of a full one. */
    leastSpare: 0.25,
    /** A sheet's first visit is expected to fill this share of its waste, and each one moves the expectation so far. */
    firstPromise: 0.04,
    learning: 0.4,
    noise: 0.3,
    /** What is left of a sheet's promise for an island that has not prepared its parts. */
    foreign: 0.6,
    /** A window has so many parts, and is at least so many typical parts long. A marker needs room for a few. */
    windowParts: 70,
    windowLength: 6,
    leastWindows: 2.5,
    windowSecondsPerPart: 0.002,
    /** A marker with more windows' worth than this is too long to be searched whole at all. */
    mostWindows: 6,
    /** A window is the loosest of up to so many. */
    windowDraws: 3,
  },

  cram: {
    /** How many spare parts one try chooses among, and how often the raster is searched for each one's gap. */
    hand: 50,
    looks: 2,
    /** How often parts are exchanged instead: so many on the sheet, each for some rivals up to so much larger. */
    exchangeChance: 0.5,
    outs: 40,
    rivals: 8,
    larger: 1.3,
    /** Added to every offer's loss, so that of two that are clear the larger wins. */
    leastLoss: 0.002,
    firstBite: 0.005,
    leastBite: 0.0005,
    afterSuccess: 1.3,
    afterFailure: 0.6,
    /** As for separation. */
    ignoredOverlap: 0.02,
    effort: { patience: 20, mostRuns: 1, weightGrowth: 2 },
  },

  /** A window's cuts are those of shortening at a progress that starts between these two, and runs for `span`. */
  window: { firstProgress: 0.3, lastProgress: 0.5, span: 0.4, boldCut: 0.02 },

  /** The chances in the table of moves. */
  moves: {
    /** From this progress on, the stock used is settled and the time goes to fillers, if there are any. */
    fillersFrom: 0.93,
    /** Inserting, and the same after `failures` in a row. */
    insert: { chance: 0.95, failures: 200, afterFailures: 0.7 },
    trade: 0.6,
    /** Hides are seldom traded before the progress `lateFrom`: one is easier to empty while the others are large. */
    tradeHides: { early: 0.05, lateFrom: 0.45, late: 0.85 },
  },

  /** One move works on its own sheets and at most so many others, the emptiest give or take `noise`. */
  focus: { mostSheets: 12, mostParts: 250, noise: 0.2 },

  insert: {
    /** How often smaller parts of the same priority are taken off to make room. */
    evictChance: 0.5,
    /** How often the sheet is searched alone, and otherwise with how many others. */
    aloneChance: 0.5,
    companions: 4,
    quickChance: 0.7,
    /** The places tried for a part that is forced in. */
    samples: 600,
  },

  trade: {
    /** How many trades are drawn to choose one, of how many sheets each, and how often the last is among them. */
    draws: 200,
    mostSheets: 3,
    lastChance: 0.7,
    /** A trade is tried if it asks for sheets at most this much fuller than the plan's fullest. */
    hope: 0.06,
    /** A trade counts as this much fuller for each time that it failed. Area alone does not show what cannot fit. */
    discouragement: 0.04,
    noise: 0.05,
    quickChance: 0.5,
  },

  shorten: {
    /** How often the last sheet is shortened without the others, which is quicker. */
    aloneChance: 0.15,
    /** The share of the length that is cut off while that is easy. It halves at every setback. */
    boldCut: 0.04,
    /** The least share that is cut off, at the start of the search and at its end. */
    firstCut: 0.035,
    lastCut: 0.001,
    /** The sheets before the last count toward that length by this share, since they take up some of the cut. */
    otherSheets: 0.17,
    /** How often the cut is made at the very end, which sends the last parts looking for gaps. */
    atEndChance: 0.3,
    /** The places tried for a part that no longer fits where it is. */
    samples: 300,
    /** How many separations one cut is given if there is nothing else to try, and if there is. */
    manyTries: 40,
    fewTries: 10,
    /** After a failure, the search goes on from one of this share of the least overlapping states. */
    poolShare: 0.7,
    /** How often one part is then dropped anywhere, and not two swapped. */
    tossChance: 0.4,
    /** Past this progress, a cut is given only one separation. */
    swapUntil: 0.92,
    /** A gain below this share of a typical part's size is not worth a new plan. */
    leastGain: 2e-4,
  },

  separate: {
    /** Overlaps up to this share of a part's thickness are left for compaction to remove. */
    ignoredOverlap: 0.002,
    /** Compaction is tried every so many passes, if the loss is within `promising` times the least so far. */
    compactEvery: 12,
    promising: 2,
    /** A loss must fall to this share of the least so far to count as an improvement. */
    improvement: 0.98,
    /**
     * A run ends after `patience` passes without improvement. If it improved, another starts from its best state.
     * `weightGrowth` scales how fast colliding pairs grow heavier.
     */
    quick: { patience: 20, mostRuns: 1, weightGrowth: 3 },
    thorough: { patience: 80, mostRuns: Infinity, weightGrowth: 1.4 },
  },

  /** Distances are shares of a typical part's size. */
  compact: {
    /** Gaps up to this wide count as contacts. */
    reach: 0.05,
    /** The first pressure, as the overlap that it causes, and what each later one is divided by. */
    pressure: 0.006,
    easing: 4,
    /** From this pressure down, the parts are asked to come clear. */
    clearFrom: 2e-4,
    /** How often the contacts are found afresh at one pressure, and the limits of each relaxation. */
    rounds: 4,
    iterations: 80,
    calm: 0.03,
    /** How much of the estimated spring-back is believed. */
    spring: 0.7,
  },

  /** The kernel imports these, as assembly/tuning.ts declares. Distances are shares of the part's thickness. */
  kernel: {
    loss: {
      /** The least overlap that a colliding pair is charged for, as a share of the product of their sizes. */
      floor: 0.0012,
      /** A part's loss is scaled by its size to this power. */
      sizePower: 0.8,
      /** Copies this near, at angles that differ by less than this share of a turn, lie in the same place. */
      twinDistance: 0.3,
      twinTurns: 0.03,
    },
    weights: {
      /** The share that a pass adds to the weight of the slightest collision and of the worst. */
      leastGrowth: 0.1,
      mostGrowth: 0.35,
      /** What a pass leaves of the weight of a pair that is clear. */
      decay: 0.93,
    },
    move: {
      nearbySamples: 4,
      /** How many other orientations are tried in the part's own place, each the best of some angles if it is free. */
      turnsInPlace: 4,
      anglesInPlace: 4,
      /** How many gaps are evaluated. Each is the best of a few tiles; with too many, every move finds the same ones. */
      gaps: 10,
      partsToATile: 25,
      mostTiles: 6,
      /** How many poses away from its own are settled (3 at most), of those within `hopeless` times the best cost. */
      rivals: 2,
      hopeless: 2.5,
      /** Poses nearer than this would settle in the same place. */
      samePlace: 0.1,
      /** How far a pose may settle, and its last step. */
      coarseReach: 0.16,
      coarseStep: 0.02,
      fineReach: 0.04,
      fineStep: 0.002,
    },
    exchange: {
      /** A mate is the likest of so many, if the ratios of size, thickness and radius multiply to less than this. */
      draws: 3,
      mostUnlike: 4,
      /** As for a move. */
      hopeless: 3,
      lastStep: 0.005,
    },
    raster: {
      /** How many cells a typical part is across, unless the raster would grow too large. */
      cellsToAPart: 12,
      /** The shades of a typical part, and of what is fixed and stops every part. */
      partShade: 3,
      flawShade: 6,
      /** How many cells past the end and side walls a tile's centre may go, so that gaps there are met as often. */
      pastEnd: 4,
      pastSide: 2,
    },
    settling: {
      mostRounds: 40,
      /** The first step as a share of the reach, and how a step changes after a success and after a failure. */
      firstStep: 0.7,
      afterSuccess: 0.9,
      afterFailure: 0.33,
      /** How far the part's farthest point may swing, as a share of the reach. */
      swing: 0.8,
      /** The share of that swing by which one no-fit line is expected to gain on another. */
      swingGain: 0.3,
      /** How far a trial may lag behind its rival, for each unit of step that it has left to catch up with. */
      hope: 4,
    },
    /** As for settling. */
    descent: { mostRounds: 200, afterSuccess: 1.1, afterFailure: 0.5, hope: 6 },
    insertion: {
      /** The most angles that one wide sampling shares its samples among, unless they are very many. */
      angles: 8,
      /** The first and last steps of the descents. */
      coarseFirst: 0.25,
      coarseLast: 0.025,
      fineFirst: 0.015,
      fineLast: 0.004,
    },
    relaxation: { damping: 1e-3 },
  },
};

export type Tuning = typeof TUNING;

/** Each number of a group by its path, such as `shorten.firstCut`. */
export function byPath(group: object, prefix = ''): Record<string, number> {
  const entries = Object.entries(group).flatMap(([name, value]) =>
    typeof value === 'number' ? [[prefix + name, value]] : Object.entries(byPath(value, `${prefix}${name}.`)),
  );
  return Object.fromEntries(entries);
}

/** The tuning with some numbers replaced. Throws if a path leads to none. */
export function tuningWith(overrides: Readonly<Record<string, number>> = {}): Tuning {
  const tuning = structuredClone(TUNING);
  for (const [path, value] of Object.entries(overrides)) {
    if (!Object.hasOwn(byPath(TUNING), path))
      throw new InputError(
        `The tuning has no number ${quote(path)}. See packages/solver/src/engine/tuning.ts.`,
      );
    const names = path.split('.');
    const group = names.slice(0, -1).reduce<object>((outer, name) => Reflect.get(outer, name), tuning);
    Reflect.set(group, names[names.length - 1], value);
  }
  return tuning;
}
