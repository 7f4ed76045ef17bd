import { buildLayout, parseJob, verifyLayout } from '@offcut/model';
import { describe, expect, it } from 'vitest';
import { Budget } from '../../run/budget.ts';
import { Random } from '../../run/random.ts';
import { plate } from '../../testing/jobs.ts';
import { Placer } from '../placement/index.ts';
import { orderSelector } from './evolve-orders.ts';
import { InputEncoding } from './input-encoding.ts';
import { type Marker, MarkerMaker } from './marker.ts';
import neat from './neat.ts';
import { networkSelector } from './network-selector.ts';
import { Innovations } from './networks/innovations.ts';
import { Network } from './networks/network.ts';
import { slideIn } from './slide-in.ts';

const ROLL = { id: 'roll', kind: 'roll', width: 10 };
const SHEET = { id: 'sheet', kind: 'sheet', length: 20, width: 10 };
const jobOf = (parts: object[], stock: object = ROLL) => parseJob({ version: 1, parts, stock: [stock] });
const makerOf = (parts: object[], stock?: object) =>
  new MarkerMaker(new Placer(jobOf(parts, stock), Budget.of({})));
const laid = (marker?: Marker) =>
  marker?.draft.nests[0].spots.map(({ shape }) => `${shape.part.id} ${shape.rotation}`);

const bar = { id: 'bar', quantity: 2, outline: plate(4, 2), rotations: [0, 90] };
const sail = {
  id: 'sail',
  quantity: 1,
  outline: [
    [0, 0],
    [0, 4, -0.2],
    [4, 0, 0.1],
  ],
};

describe('slideIn', () => {
  const parts = [plate(2, 3), plate(5, 5), plate(2, 2)].map((outline, id) => ({
    id: `${id}`,
    quantity: 2,
    outline,
  }));
  function positions(stock: object, ...order: number[]) {
    const { placer } = makerOf(parts, stock);
    const nest = placer.nest(placer.job.stock[0].id);
    return order.map((index) => {
      const spot = slideIn(nest, placer.shape(placer.job.parts[index], 0));
      if (spot) nest.place(spot);
      return spot && [spot.x, spot.y].map((value) => Math.round(value * 1000) / 1000 + 0).join();
    });
  }

  it('slides along and across in turn, and so leaves gaps that it cannot reach', () => {
    // The small square hits the large one, drops past it, and then slides under it.
    expect(positions({ ...ROLL, width: 9 }, 0, 1, 2)).toEqual(['0,0', '0,3', '2,0']);
    // A second large square shuts that gap.
    expect(positions({ ...ROLL, width: 9 }, 0, 1, 1, 2)).toEqual(['0,0', '0,3', '5,0', '5,5']);
  });

  it('passes a hollow that its box does not enter', () => {
    const step = [
      [0, 0],
      [4, 0],
      [4, 6],
      [2, 6],
      [2, 10],
      [0, 10],
    ];
    const { placer } = makerOf([
      { id: 'step', quantity: 1, outline: step },
      { ...bar, outline: plate(2, 2) },
    ]);
    const [hollow, square] = placer.job.parts.map((part) => placer.shape(part, 0));
    const nest = placer.nest('roll');
    nest.place({ shape: hollow, x: 0, y: 0 });
    expect(slideIn(nest, square)).toMatchObject({ x: expect.closeTo(4), y: expect.closeTo(0) });
  });

  it('takes the leftmost gap when the far corner of a sheet is taken', () => {
    expect(positions({ ...SHEET, length: 5, width: 8 }, 0, 1, 2, 1)).toEqual([
      '0,0',
      '0,3',
      '2,0',
      undefined,
    ]);
  });
});

describe('the inputs', () => {
  const maker = makerOf([bar, sail], SHEET);

  it('number 50 segments, then the seven of the parts, then two counts; reduced, the four of the bar', () => {
    const counts = (['v1', 'v2', 'v3', 'reduced'] as const).map(
      (version) => new InputEncoding(maker, version).count,
    );
    expect(counts).toEqual([300, 342, 344, 24]);
  });

  it('give the newest segments first, the outlines and the copies left, all as shares', () => {
    const [barPart, sailPart] = maker.parts;
    const encoding = new InputEncoding(maker, 'v3');
    const inputs = new Float64Array(encoding.count);
    const left = new Map([[barPart, 1]]);
    encoding.begin(inputs);
    encoding.update(inputs, left, { shape: maker.placer.shape(sailPart, 0), x: 10, y: 5 });
    encoding.update(inputs, left, { shape: maker.placer.shape(barPart, 0), x: 0, y: 0 });
    const segment = (index: number) =>
      [...inputs.subarray(6 * index, 6 * index + 6)].map((value) => +value.toFixed(4));
    expect([4, 5, 6, 7].map(segment)).toEqual([
      [0.5, 0.5, 0.5, 0.9, 0, 0],
      [0.5, 0.9, 0.7, 0.5, 1, 1],
      [0.7, 0.5, 0.5, 0.5, 1, -1],
      [0, 0, 0, 0, 0, 0],
    ]);
    expect(segment(50 + 5)).toEqual([0, 0.4, 0.2, 0, 1, 1]);
    expect([...inputs.slice(-2)]).toEqual([0.5, 0]);
  });
});

describe('selection', () => {
  it('by a network takes the most eligible part that is left, at its own turn', () => {
    const maker = makerOf([bar, sail]);
    const encoding = new InputEncoding(maker, 'v3');
    const innovations = new Innovations(encoding.count, 4);
    const [barsLeft, , bias] = innovations.inputs.slice(-3);
    const gene = (from = bias, output = 0, weight = 0) => ({
      link: innovations.link(from, innovations.outputs[output]),
      weight,
      enabled: true,
    });
    // The bar leads only while both are left. Its turn reads 0.99 and the sail's 0.62.
    const genome = [gene(barsLeft, 0, 1), gene(bias, 1, 1), gene(bias, 2, 0.75), gene(bias, 3, 0.1)];
    const marker = maker.make(networkSelector(new Network(genome, innovations), encoding, maker));
    expect(laid(marker)).toEqual(['bar 90', 'sail 180', 'bar 90']);
  });

  it('by genes follows their order, after priority if stock is limited', () => {
    const genes = [
      { copy: 0, turn: 0.4 },
      { copy: 2, turn: 1 },
      { copy: 1, turn: 0.6 },
    ];
    const order = (stock: object) => {
      const maker = makerOf([bar, { ...sail, priority: 1 }], stock);
      return laid(maker.make(orderSelector(genes, maker)));
    };
    expect(order(SHEET)).toEqual(['bar 0', 'sail 270', 'bar 90']);
    expect(order({ ...SHEET, quantity: 1 })).toEqual(['sail 270', 'bar 0', 'bar 90']);
  });
});

describe.each(neat.options.variant.choices)('variant %s', (variant) => {
  it('improves on its first generation, with valid layouts', () => {
    const job = jobOf(
      [bar, sail].map((part) => ({ ...part, quantity: 7, rotations: [0, 20, 90, 130, 180, 250] })),
    );
    // One seed may start too well to improve so soon.
    const totalAfter = (generations: number) =>
      [1, 2, 3].reduce((sum, seed) => {
        const options = { variant, population: 4, generations };
        const found = neat.search(job, { budget: Budget.of({}), random: new Random(seed), options });
        const layout = buildLayout(job, Symbol.iterator in found ? ([...found].at(-1) ?? []) : []);
        expect([...verifyLayout(job, layout).faults, ...layout.unplaced]).toEqual([]);
        return sum + layout.utilization;
      }, 0);
    expect(totalAfter(7)).toBeGreaterThan(totalAfter(1));
  });
});
