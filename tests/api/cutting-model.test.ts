// Random work on the floor, against a model that only lists what is accepted, cut and spoiled.
import { sumBy } from 'es-toolkit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { COUNTS, openFloor } from './testing/floor.ts';
import { Service } from './testing/service.ts';

const service = Service.forTests();

const STOCK = { plate: 5, strip: 2, roll: 900 };
const ORDERED = { a: 4, b: 4, c: 5 };
/** Lines a and b are one part. A sheet is its item, the lines of its copies, its pattern and its repeat. */
const LAYOUTS = [
  ['plate aaa 0 0', 'plate abb 0 1', 'strip bc 1 0'],
  ['strip ac 0 0', 'strip ac 0 1', 'plate ccc 1 0'],
  ['plate bbc 0 0', 'plate bbc 0 1'],
  ['roll ccc 0 0', 'roll cc 1 0'],
  ['roll aa 0 0', 'roll aa 0 1', 'roll b 1 0'],
];

const step = fc.record({
  action: fc.constantFrom(
    'accept',
    'release',
    'cut',
    'cut',
    'undo',
    'undo',
    'spoil',
    'spoil',
    'ruin',
    'rest',
  ),
  layout: fc.nat(LAYOUTS.length - 1),
  sheet: fc.nat(5),
  copy: fc.nat(5),
  flag: fc.boolean(),
});

function newModel() {
  const layouts = LAYOUTS.map((texts) => ({
    isAccepted: false,
    sheets: texts.map((text) => {
      const [item, lines, pattern, repeat] = text.split(' ');
      const place = { pattern: Number(pattern), repeat: Number(repeat) };
      const takes = item === 'roll' ? 100 * lines.length : 1;
      return { item, lines: [...lines], place, takes, isCut: false, leftOne: false, spoiled: new Set() };
    }),
  }));
  const uncutOf = ({ sheets }) => sheets.filter(({ isCut }) => !isCut);
  const cut = () => layouts.flatMap(({ sheets }) => sheets.filter(({ isCut }) => isCut));
  const held = () => layouts.filter(({ isAccepted }) => isAccepted).flatMap(uncutOf);
  const taken = (sheets, name) => sumBy(sheets, ({ item, takes }) => (item === name ? takes : 0));
  const copies = (sheets, name) =>
    sheets.flatMap(({ lines }) => lines).filter((line) => line === name).length;
  const shelf = (name) => [STOCK[name] - taken(cut(), name), taken(held(), name)];
  function counts(name) {
    const spoiled = sumBy(
      cut(),
      (sheet) => [...sheet.spoiled].filter((at) => sheet.lines[at] === name).length,
    );
    const own = { ordered: ORDERED[name], nested: copies(held(), name), cut: copies(cut(), name), spoiled };
    const lack = own.ordered - own.nested - own.cut + spoiled;
    return { ...own, left: Math.max(0, lack), extra: Math.max(0, -lack) };
  }
  function accept(layout, allowExtra) {
    if (layout.isAccepted) return undefined;
    const uncut = uncutOf(layout);
    if (Object.keys(STOCK).some((name) => taken(uncut, name) > shelf(name)[0] - shelf(name)[1]))
      return 'OUT_OF_STOCK';
    if (!allowExtra && Object.keys(ORDERED).some((name) => copies(uncut, name) > counts(name).left))
      return 'MORE_THAN_LEFT';
    layout.isAccepted = true;
    return undefined;
  }
  return { layouts, uncutOf, cut, copies, shelf, counts, accept };
}

/** Does a step in the model, and gives the mutation with the refusal that it must meet. */
function play(model, { action, layout: at, sheet: number, copy, flag }) {
  const layout = model.layouts[at];
  const sheet = layout.sheets[number % layout.sheets.length];
  const { place } = sheet;
  const uncut = model.uncutOf(layout);
  const mark = (sheets, keeps) => {
    const refusal = model.accept(layout, flag || action === 'rest');
    for (const each of refusal ? [] : sheets)
      Object.assign(each, { isCut: true, leftOne: keeps && each.item !== 'roll' });
    return refusal;
  };
  if (action === 'accept') return ['layoutAccept', { allowExtra: flag }, model.accept(layout, flag)];
  if (action === 'rest') return ['layoutMarkCut', {}, uncut.length > 0 ? mark(uncut, true) : 'ALREADY_CUT'];
  if (action === 'cut')
    return [
      'sheetMarkCut',
      { ...place, allowExtra: flag },
      sheet.isCut ? 'ALREADY_CUT' : mark([sheet], true),
    ];
  if (action === 'release') {
    layout.isAccepted &&= uncut.length === 0;
    return ['layoutRelease', {}];
  }
  if (action === 'undo') {
    Object.assign(sheet, { isCut: false, spoiled: new Set() });
    return ['sheetUnmarkCut', place];
  }
  if (action === 'ruin') {
    const refusal = sheet.isCut ? undefined : mark([sheet], false);
    if (!refusal) sheet.spoiled = new Set(sheet.lines.keys());
    return ['sheetSpoil', { ...place, whole: true, allowExtra: flag }, refusal];
  }
  const placement = copy % sheet.lines.length;
  if (sheet.isCut) sheet.spoiled[flag ? 'add' : 'delete'](placement);
  return [
    'sheetSpoil',
    { ...place, placements: [placement], spoiled: flag },
    sheet.isCut ? undefined : 'NOT_CUT',
  ];
}

test.each([1, 2])('counts, stock, reservations and the ledger add up, with seed %i', async (seed) => {
  const { api, db, project, stock, line, plant, shelf } = await openFloor(service);
  const model = newModel();
  const projectId = await project();
  const items = {
    plate: await stock('plate', { quantity: STOCK.plate }),
    strip: await stock('strip', { quantity: STOCK.strip }),
    roll: await stock('roll', { kind: 'ROLL', lengthOnHand: STOCK.roll }),
  };
  const partOf = (name) => (name === 'b' ? 'a' : name);
  const rows = [];
  for (const [name, quantity] of Object.entries(ORDERED)) rows.push(await line(projectId, name, quantity));
  const ids = [];
  for (const { sheets } of model.layouts) {
    const lines = rows
      .map(({ id, part }) => ({ id, part: partOf(part), quantity: model.copies(sheets, part) }))
      .filter(({ quantity }) => quantity > 0);
    const patterns = sheets
      .filter(({ place }) => place.repeat === 0)
      .map(({ item, lines: names, place: { pattern } }) => ({
        item: items[item],
        parts: names.map(partOf),
        repeat: sheets.filter(({ place }) => place.pattern === pattern).length,
      }));
    ids.push(await plant(projectId, { lines, sheets: patterns, roll: sheets[0].item === 'roll' }));
  }

  const outcomes = new Set();
  for (const [index, each] of fc.sample(step, { seed, numRuns: 60 }).entries()) {
    const [name, input, refusal] = play(model, each);
    const said = `step ${index}: ${JSON.stringify(each)}`;
    expect(await api.refusal(name, { layoutId: ids[each.layout], ...input }), said).toBe(refusal);
    outcomes.add(refusal);
    const { parts } = await api.get('project', projectId, `parts { nodes { counts { ${COUNTS} } } }`);
    expect(parts.nodes, said).toEqual(Object.keys(ORDERED).map((key) => ({ counts: model.counts(key) })));
    for (const [key, id] of Object.entries(items)) expect(await shelf(id), said).toEqual(model.shelf(key));
    const stored = await db.layout.findFirst({ where: { id: ids[each.layout] } });
    const own = model.layouts[each.layout];
    expect([stored.acceptedAt, stored.cutAt].map(Boolean), said).toEqual([
      own.isAccepted,
      !model.uncutOf(own)[0],
    ]);
    const all = await db.stockItem.findMany({
      where: { organizationId: api.organizationId },
      include: { movements: true },
    });
    for (const { quantity, lengthOnHand, movements } of all)
      expect(
        sumBy(movements, ({ pieces, length }) => pieces + length),
        said,
      ).toBe(quantity ?? lengthOnHand);
    const remnants = all.filter(({ isRemnant, removedAt }) => isRemnant && !removedAt);
    expect(
      sumBy(remnants, ({ quantity }) => quantity),
      said,
    ).toBe(model.cut().filter(({ leftOne }) => leftOne).length);
  }
  expect([...outcomes]).toEqual(expect.arrayContaining([undefined, 'OUT_OF_STOCK']));
});
