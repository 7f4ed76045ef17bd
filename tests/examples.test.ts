import { shapeArea } from '@offcut/geometry';
import { type Part, parsePart } from '@offcut/model';
import { expect, it } from 'vitest';
import { BRIEF, Workshop } from './testing/workshop.ts';

it('nests the sheet-metal order, and reads the same parts back from the cut file', async () => {
  const shop = new Workshop();
  const { job, layout, stderr } = await shop.nest(
    'examples/fan-housing --sheet 2500x1250 --spacing 4 --margin 8 --mark BEND --out cut.dxf --no-labels --no-sheet-outline',
  );
  expect(stderr).toBe('');
  const { status, stdout } = await shop.run('inspect cut.dxf --json');
  expect(status).toBe(0);

  const areaOf = (parts: readonly Part[]): number =>
    parts.reduce((sum, part) => sum + part.quantity * shapeArea(part), 0);
  const parts: Part[] = JSON.parse(stdout).parts.map((part: unknown) => parsePart(part));
  const left = new Map(layout.unplaced.map(({ part, quantity }) => [part, quantity]));
  const placed = job.parts.map((part) => ({ ...part, quantity: part.quantity - (left.get(part.id) ?? 0) }));
  expect(areaOf(parts) / areaOf(placed)).toBeCloseTo(1, 4);
});

it("quotes the job shop's order in full, with nothing to warn of", async () => {
  const { status, stdout, stderr } = await new Workshop().run(
    `order examples/job-shop/order.csv --stock examples/job-shop/rack.csv ${BRIEF} --hourly-rate 90 --out o --only data --json`,
  );
  expect([status, stderr]).toEqual([0, '']);
  const { nests, customers } = JSON.parse(stdout);
  expect(nests).toHaveLength(3);
  expect(customers.map(({ price, weight }) => price > 0 && weight > 0)).toEqual([true, true, true]);
});

it('nests the shirts', async () => {
  const { layout } = await new Workshop().nest('examples/shirts.json');
  expect(layout.sheets[0].placements).toHaveLength(3 * 16);
});

it('nests the satchels on the hide, with its holes and zones', async () => {
  const { job } = await new Workshop().nest(
    'examples/leather/satchels.json --stock examples/leather/hide.svg:2',
  );
  expect(job.stock).toMatchObject([{ kind: 'shape', quantity: 2, holes: [{}, {}], zones: [{}, {}, {}, {}] }]);
});
