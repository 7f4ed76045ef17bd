import { unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { sweepUp } from '../../apps/api/src/edits/sweep-up.ts';
import { remnantCodes } from '../../apps/api/src/stock/remnant-names.ts';
import { pagesOf, render, scan } from '../print/testing/poppler.ts';
import type { Caller } from './testing/caller.ts';
import { openFloor } from './testing/floor.ts';
import { Service } from './testing/service.ts';
import { nest } from './testing/work.ts';

const service = Service.forTests({ worker: true });
const SIZE = 'labelSize=zebra-100x50';

/** What each label says, and what follows `/sheet/` in its QR code. */
const read = (pdf: Uint8Array) =>
  pagesOf(pdf).map((text, at) => ({
    text,
    label: scan(render(pdf, 203, at + 1), [0, 0, 100, 50]).text.split('/sheet/')[1],
  }));

function labelsOf(api: Caller, layoutId: string) {
  const bytesAt = async (path: string) => new Uint8Array(await (await api.fetch(path)).arrayBuffer());
  return {
    onShelf: async () => read(await bytesAt(`/api/organizations/${api.organizationId}/stock-labels?${SIZE}`)),
    async inZip() {
      const files = Object.entries(unzipSync(await bytesAt(`/api/layouts/${layoutId}/papers?${SIZE}`)));
      return read(files.find(([name]) => name.endsWith('/remnant-labels.pdf'))[1]);
    },
  };
}

/** Two like sheets that each leave 700 mm, and one that leaves 900. */
async function rails() {
  const floor = await openFloor(service);
  const { api } = floor;
  const projectId = await floor.project();
  const item = await floor.stock('Plate', { quantity: 5 });
  const sheets = [
    { item, parts: ['rail', 'rail', 'rail'], repeat: 2 },
    { item, parts: ['rail'] },
  ];
  const layoutId = await floor.plant(projectId, { lines: [await floor.line(projectId, 'rail', 7)], sheets });
  return {
    ...floor,
    projectId,
    layoutId,
    at: (repeat: number, more = {}) => ({ layoutId, pattern: 0, repeat, ...more }),
    opened: async (label: string) =>
      (await api.get('organization', api.organizationId, `remnant(label: "${label}") { id code length }`))
        .remnant,
    ...labelsOf(api, layoutId),
  };
}

test("labels that are printed before the cut are the shelf's, and open their pieces whenever those are on it", async () => {
  const { api, projectId, layoutId, at, opened, onShelf, inZip } = await rails();
  const printed = await inZip();
  const all = () => Promise.all(printed.map(({ label }) => opened(label)));
  expect(await all()).toEqual([null, null, null]);

  await api.do('sheetMarkCut', at(1));
  const [, first] = await all();
  expect(printed[1].text).toMatch(new RegExp(`${first.code}\\s.*Plate \\(remnant\\)`, 's'));
  expect(await onShelf()).toEqual([printed[1]]);
  await api.do('sheetUnmarkCut', at(1));
  expect(await all()).toEqual([null, null, null]);

  await api.do('layoutMarkCut', { layoutId });
  expect(await onShelf()).toEqual(printed);
  const [stack, same, long] = await all();
  expect(same).toEqual(stack);
  expect([stack.length, long.length].map(Math.round)).toEqual([700, 900]);
  await api.do('sheetUnmarkCut', at(0));
  expect(await all()).toEqual([null, stack, long]);
  await api.do('sheetMarkCut', at(0));
  const again = await all();
  expect(new Set(again.map(({ code }) => code)).size).toBe(3);

  expect(await (await rails()).opened(printed[0].label)).toBeNull();
  await api.do('projectDelete', { projectId });
  expect(await all()).toEqual(again);
});

test('shaped remnants of a real run have the same labels before and after, on labels of every size', async () => {
  const { api, project, stock, line } = await openFloor(service);
  const projectId = await project();
  await line(projectId, 'bracket', 5, {
    outline: [
      [0, 0],
      [310, 20],
      [120, 130],
      [30, 270],
    ],
  });
  await api.do('projectUpdate', {
    projectId,
    seconds: 1,
    stock: [{ stockItemId: await stock('Plate', { width: 700 }) }],
  });
  const { id: layoutId } = await nest(api, { projectId }, 'id');
  const { inZip, onShelf } = labelsOf(api, layoutId);
  const printed = await inZip();
  await api.do('sheetMarkCut', { layoutId, pattern: 0, repeat: 0 });
  expect(await onShelf()).toEqual(printed);
  for (const { name } of (await api.get('organization', api.organizationId, 'labelSizes { name }'))
    .labelSizes)
    expect(
      (await api.fetch(`/api/organizations/${api.organizationId}/stock-labels?labelSize=${name}`)).status,
      name,
    ).toBe(200);
});

test('with another least side, a label opens the same piece or none', () => {
  const piece = (length: number) => ({ id: 'a', kind: 'sheet', length, width: 100 }) as const;
  const codes = remnantCodes('layout', 0, [piece(700), piece(90), piece(90)]);
  expect(new Set(codes).size).toBe(3);
  const [other, kept] = remnantCodes('layout', 0, [piece(650), piece(90)]);
  expect(codes).not.toContain(other);
  expect(kept).toBe(codes[1]);
});

test('a sheet whose remnant was used is not taken back once that is deleted for good', async () => {
  const { api, at, project, line, plant } = await rails();
  const remnants = [];
  for (const repeat of [0, 1])
    remnants.push(
      (await api.do('sheetMarkCut', at(repeat), 'sheet { remnants { id } }')).sheet.remnants[0].id,
    );
  const projectId = await project('Fences');
  const plan = {
    lines: [await line(projectId, 'post', 1)],
    sheets: [{ item: remnants[0], parts: ['post'] }],
  };
  await api.do('layoutMarkCut', { layoutId: await plant(projectId, plan), keepRemnants: false });
  for (const stockItemId of remnants) await api.do('stockItemDelete', { stockItemId });
  await sweepUp(service.backend.db, Date.now() + 25 * 3_600_000);
  expect(await api.refusal('sheetUnmarkCut', at(0))).toBe('REMNANT_USED');
  expect((await api.do('sheetUnmarkCut', at(1), 'sheet { cutAt }')).sheet.cutAt).toBeNull();
});
