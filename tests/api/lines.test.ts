import { range } from 'es-toolkit';
import { zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { Order, shapes, tile } from './testing/order.ts';
import { Service } from './testing/service.ts';
import { rectangle } from './testing/work.ts';

const service = Service.forTests();
const order = new Order(service);

const LINE =
  'id name quantity length width customer orderNumber due ignoresGrain material { id name thickness }';
const lines = () => order.parts(LINE);
const table = (...rows: string[]): string => rows.join('\n');
const brief = async () =>
  (await lines()).map(({ name, quantity, customer, material }) =>
    [name, quantity, customer, material?.name].filter((each) => each != null).join(' '),
  );
const idsBy = async (key: string) => Object.fromEntries((await lines()).map((line) => [line[key], line.id]));
const ofOrganization = (selection: string) =>
  order.user.get('organization', order.user.organizationId, selection);
const materialNames = async () =>
  (await ofOrganization('materials { name }')).materials.map(({ name }) => name);
const newMaterial = async (name: string) =>
  (
    await order.user.do(
      'materialCreate',
      { organizationId: order.user.organizationId, name, thickness: 2 },
      'material { id }',
    )
  ).material.id;
const create = async (values = {}) =>
  (await order.do('partCreate', { name: 'rail', outline: rectangle(90, 20), ...values }, 'part { id name }'))
    .part;

describe('by hand', () => {
  test('a line takes its values, loses them to null, and shares its name only with unlike lines', async () => {
    const materialId = await newMaterial('Brass');
    const values = { customer: 'North', orderNumber: '1042', due: '2028-02-29', ignoresGrain: true };
    const first = await create({ ...values, materialId });
    expect((await create({ ...values, materialId, customer: 'South' })).name).toBe('rail');
    expect((await create({ ...values, materialId })).name).toBe('rail-2');
    expect((await lines())[0]).toMatchObject({ ...values, material: { id: materialId } });
    await order.user.do('partUpdate', { partId: first.id, materialId: null, customer: ' ', due: null });
    expect((await lines())[0]).toMatchObject({
      material: null,
      customer: null,
      due: null,
      orderNumber: '1042',
    });
  });

  test.each(['2027-02-29', '31.3.2027', '2027-13-01'])('%s is no due date', async (due) => {
    const { userErrors } = await order.try('partCreate', { name: 'rail', outline: rectangle(9, 9), due });
    expect(userErrors).toMatchObject([{ code: 'INVALID', field: 'due' }]);
  });

  test("another organization's material is refused", async () => {
    const rival = await service.signUp();
    const { material } = await rival.do(
      'materialCreate',
      { organizationId: rival.organizationId, name: 'Tin' },
      'material { id }',
    );
    const { userErrors } = await order.try('partsUpdate', {
      partIds: [(await create()).id],
      materialId: material.id,
    });
    expect(userErrors).toMatchObject([{ code: 'NOT_FOUND', field: 'materialId' }]);
  });

  test('a stale edit is a conflict, and lines that become alike keep their names', async () => {
    const [north, south] = [await create({ customer: 'North' }), await create({ customer: 'South' })];
    const edit = (partId: string, customer: string, was: string | null) =>
      order.try('partsEdit', { edits: [{ partId, customer, was: { customer: was } }] });
    expect((await edit(north.id, 'East', null)).userErrors).toMatchObject([{ code: 'CONFLICT' }]);
    await edit(south.id, 'North', 'South');
    expect(await brief()).toEqual(['rail 1 North', 'rail 1 North']);
  });

  test('a line that is ordered again follows its drawing, and no list', async () => {
    const [{ drawingId }] = await order.upload({ 'set.dxf': shapes([[100, 40], [30]]) });
    const [plate] = await lines();
    const { part } = await order.user.do(
      'partRepeat',
      { partId: plate.id, customer: 'South', quantity: 7 },
      'part { id name }',
    );
    const repeat = async () => (await lines()).find(({ id }) => id === part.id);
    await order.upload({ 'list.csv': 'File,Qty\nset.dxf,3' });
    await order.upload({ 'set.dxf': shapes([[104, 40], [30], [500, 300]]) });
    expect(await repeat()).toMatchObject({ name: plate.name, quantity: 7, customer: 'South', length: 104 });
    await order.upload({ 'set.dxf': 'no drawing' });
    expect(await lines()).toEqual([]);
    await order.upload({ 'set.dxf': shapes([[108, 40], [30]]) });
    await order.user.do('drawingDelete', { drawingId });
    await order.do('drawingRestore', { drawingId });
    expect(await repeat()).toMatchObject({ name: plate.name, quantity: 7, length: 108 });
  });
});

describe('a list of drawings', () => {
  const HEAD = 'File,Qty,Material,Thickness,Customer,Due date';
  const [NORTH, SOUTH] = ['rail.svg,48,S355,10,North,2027-03-01', 'rail.svg,10,6082,3,South,2027-03-02'];
  const first = () => order.upload({ 'rail.svg': tile(200), 'list.csv': table(HEAD, NORTH, SOUTH) });

  test("gives a line of one name for each row, and the drawing's revision reaches them all", async () => {
    await first();
    const before = await lines();
    expect(before).toMatchObject([
      {
        name: 'rail',
        quantity: 48,
        customer: 'North',
        due: '2027-03-01',
        material: { name: 'S355', thickness: 10 },
      },
      { name: 'rail', quantity: 10, customer: 'South', material: { name: '6082', thickness: 3 } },
    ]);
    await order.user.do('partUpdate', { partId: before[1].id, customer: 'West', orderNumber: '7' });
    await order.upload({ 'rail.svg': tile(210) });
    expect(await lines()).toEqual([
      { ...before[0], length: 210 },
      { ...before[1], length: 210, customer: 'West', orderNumber: '7' },
    ]);
  });

  test("keeps each line's row through revisions, and never gives it to another customer or material", async () => {
    await first();
    const ids = await idsBy('customer');
    const EAST = 'rail.svg,5,S355,10,East,';
    await order.upload({
      'list.csv': table(HEAD, EAST, 'rail.svg,12,6082,"3,0 mm",South,2027-04-09', NORTH),
    });
    expect(await idsBy('customer')).toMatchObject(ids);
    expect(await brief()).toEqual(['rail 48 North S355', 'rail 12 South 6082', 'rail 5 East S355']);

    await order.upload({
      'list.csv': table(HEAD, 'rail.svg,48,S355,12,North,2027-03-01', 'rail.svg,10,6082,3,West,'),
    });
    expect((await lines()).map(({ name, id }) => [name, Object.values(ids).includes(id)])).toEqual([
      ['rail', false],
      ['rail', false],
    ]);
    await order.upload({ 'cap.svg': tile(20), 'list.csv': table(HEAD, 'cap.svg,1,S355,10,North,') });
    expect(await brief()).toEqual(['rail 0 North S355', 'rail 0 West 6082', 'cap 1 North S355']);
    await order.upload({ 'list.csv': table(HEAD, SOUTH, NORTH) });
    expect((await lines()).filter(({ name }) => name === 'rail').map(({ id }) => id)).toEqual([
      ids.North,
      ids.South,
    ]);
  });

  test('takes over the parts of a plain list, and of drawings that came first', async () => {
    await order.upload({ 'rail.svg': tile(200) });
    const [{ id }] = await lines();
    await order.upload({ 'list.csv': 'File,Qty\nrail.svg,4' });
    await order.upload({ 'list.csv': table(HEAD, NORTH, SOUTH) });
    expect(await lines()).toMatchObject([
      { id, name: 'rail', customer: 'North' },
      { name: 'rail', customer: 'South' },
    ]);
  });

  test("stands beside another customer's list of the same drawing", async () => {
    await order.upload({ 'rail.svg': tile(200), 'north.csv': table(HEAD, NORTH) });
    await order.upload({ 'south.csv': table(HEAD, SOUTH) });
    await order.upload({ 'north.csv': table(HEAD, NORTH.replace('48', '50')) });
    expect(await brief()).toEqual(['rail 50 North S355', 'rail 10 South 6082']);
    await order.upload({ 'cap.svg': tile(20), 'south.csv': table(HEAD, 'cap.svg,2,6082,3,South,') });
    expect(await brief()).toEqual(['rail 50 North S355', 'cap 2 South 6082']);
  });

  test('leaves no line of a drawing that two lists drop at once', async () => {
    const lists = (file: string) => ({
      'north.csv': table(HEAD, NORTH.replace('rail', file)),
      'south.csv': table(HEAD, SOUTH.replace('rail', file)),
    });
    await order.upload({ 'rail.svg': tile(200), ...lists('rail') });
    await order.upload({ 'cap.svg': tile(20), ...lists('cap') });
    expect((await brief()).slice(0, 2)).toEqual(['rail 0 North S355', 'rail 0 South 6082']);
  });

  test('follows a material that is merged into another', async () => {
    const list = (quantity: number) => `File,Qty,Material,Thickness\nrail.svg,${quantity},Kopper,2`;
    await order.upload({ 'rail.svg': tile(200), 'list.csv': list(1) });
    const [{ id, material }] = await lines();
    const intoMaterialId = await newMaterial('Copper');
    await order.user.do('materialMerge', { materialId: material.id, intoMaterialId });
    await order.upload({ 'list.csv': list(2) });
    await order.upload({ 'rail.svg': tile(201) });
    expect(await lines()).toMatchObject([{ id, quantity: 2, material: { id: intoMaterialId } }]);
  });
});

describe('a list of sizes', () => {
  const HEAD = 'Name,Length,Width,Diameter,Quantity,Material';
  const ROWS = [
    'Side,700,500,,2,Birch 18',
    'Shelf,560,300,,3,Birch 18',
    'Shelf,560,480,,1,Birch 18',
    'Lid,,,200,4,HDF 6',
  ];

  test('has parts of its own, which follow its revisions and its deletion', async () => {
    const [{ drawingId }] = await order.upload({ 'cuts.csv': table(HEAD, ...ROWS) });
    const [side, shelf, deep, lid] = await lines();
    expect([side, deep, lid]).toMatchObject([
      { name: 'Side', length: 700, width: 500, quantity: 2 },
      { name: 'Shelf-2', width: 480 },
      { name: 'Lid', length: 200, width: 200 },
    ]);
    await order.user.do('partUpdate', { partId: shelf.id, customer: 'Ash' });
    await order.do('partsDelete', { partIds: [side.id] });
    await order.do('partsEdit', { edits: [{ partId: side.id, removed: false }] });
    await order.upload({
      'cuts.csv': table(HEAD, 'Back,900,600,,1,HDF 6', ROWS[2], ROWS[1], 'Side,710,500,,6,Birch 18'),
    });
    const revised = await lines();
    expect(revised).toMatchObject([
      { id: side.id, length: 710, quantity: 6 },
      { id: shelf.id, width: 300, customer: 'Ash' },
      { id: deep.id, width: 480 },
      { name: 'Back' },
    ]);
    await order.user.do('drawingDelete', { drawingId });
    expect(await lines()).toEqual([]);
    await order.do('drawingRestore', { drawingId });
    expect(await lines()).toEqual(revised);
  });

  test('says where a name finds a drawing of another size', async () => {
    await order.upload({ 'rail.svg': tile(200), 'cap.svg': tile(20) });
    const [{ drawingId }] = await order.upload({
      'cuts.csv': 'Name,Length,Width,Qty\ncap,20,30,1\nrail,200,90,1',
    });
    expect((await order.user.get('drawing', drawingId, 'warnings { message }')).warnings).toEqual([
      { message: expect.stringMatching(/row 3 says .*rail.svg is .*"Label"/) },
    ]);
  });

  test('takes a colour for its material only where the shop keeps one by colour', async () => {
    for (const name of ['Baize Green', 'Baize Blue', 'Zintec']) await newMaterial(name);
    const rows = ['A,9,9,1,Baize,green', 'A,9,9,2,Baize,blue', 'B,9,9,3,Baize,Pink', 'C,9,9,4,Zintec,Red'];
    await order.upload({ 'cuts.csv': table('Name,Length,Width,Qty,Material,Colour', ...rows) });
    expect(await brief()).toEqual(['A 1 Baize Green', 'A 2 Baize Blue', 'B 3 Baize Pink', 'C 4 Zintec']);
  });

  test('stands beside drawn rows, and outlives the wait for a missing drawing', async () => {
    await order.upload({ 'list.csv': 'File,Name,Length,Width,Qty\nrail.svg,,,,5\n,Pad,50,40,8' });
    await order.setQuantities(9);
    await order.upload({ 'rail.svg': tile(200) });
    expect(await order.quantities()).toEqual({ Pad: 9, rail: 5 });
  });

  test('leaves other drawings alone, also when it is refused', async () => {
    await order.upload({ 'rail.svg': tile(200) });
    await order.upload({ 'cuts.csv': table(HEAD, ROWS[0]), 'bad.csv': table(HEAD, 'Top,x,5,,1,') });
    await order.upload({ 'cap.svg': tile(20) });
    expect(await order.quantities()).toEqual({ rail: 1, Side: 2, cap: 1 });
  });

  test('leaves the drawings that come with it in the order', async () => {
    const list = table(HEAD, ROWS[0]);
    await order.upload({ 'cuts.csv': list, 'rail.svg': tile(200) });
    const inside = { 'more.csv': Buffer.from(table(HEAD, ROWS[3])), 'cap.svg': Buffer.from(tile(20)) };
    await order.upload({ 'order.zip': zipSync(inside), 'bad.csv': table(HEAD, 'Top,x,5,,1,') });
    expect(await order.quantities()).toEqual({ rail: 1, Side: 2, cap: 1, Lid: 4 });
  });

  test('with a bad row changes nothing, and makes no material', async () => {
    await order.upload({ 'cuts.csv': table(HEAD, ...ROWS) });
    const before = await lines();
    const [{ error }] = await order.upload({
      'cuts.csv': table(HEAD, 'Top,400,300,,1,Walnut 22', 'Side,700,wide,,2,Birch 18'),
    });
    expect(error).toMatch(/cuts\.csv, row 3: .*"wide"/);
    expect(await lines()).toEqual(before);
    expect(await materialNames()).not.toContain('Walnut');
    await order.upload({ 'cuts.csv': table(HEAD, ...ROWS.toReversed()) });
    expect(await lines()).toEqual(before);
  });

  test('keeps its order, and each of many rows when they are shuffled', async () => {
    const rows = range(300).map((row) => `P${row % 40},${100 + row},50,,1,Birch ${10 + (row % 3)}`);
    await order.upload({ 'cuts.csv': table(HEAD, ...rows) });
    const before = await lines();
    expect(before.map(({ length }) => length)).toEqual(range(100, 400));
    await order.upload({ 'cuts.csv': table(HEAD, ...rows.map((_, at) => rows[(7 * at) % 300])) });
    expect(await lines()).toEqual(before);
  });
});

describe('pasting and mapping', () => {
  const paste = (text: string, more = {}) => order.try('listPaste', { text, ...more }, 'drawing { id name }');
  const mapped = (meanings: Record<string, string>) =>
    Object.entries(meanings).map(([header, meaning]) => ({ header, meaning }));
  const remembered = async () => (await ofOrganization('listColumns { id header meaning }')).listColumns;

  test('a second paste adds its lines, and leaves what was typed on the first', async () => {
    await order.upload({ 'rail.svg': tile(200), 'cap.svg': tile(20) });
    const text = (customer: string) =>
      `File\tName\tLength\tWidth\tQty\tCustomer\nrail.svg\t\t\t\t4\t${customer}\n\tPad\t50\t40\t2\t${customer}`;
    await paste(text('North'));
    await order.user.do('partUpdate', { partId: (await lines())[0].id, quantity: 9 });
    expect((await paste(text('South'))).drawing.name).toBe('Pasted list 2.tsv');
    expect(await brief()).toEqual(['rail 9 North', 'cap 1', 'Pad 2 North', 'rail 4 South', 'Pad 2 South']);
  });

  test('a paste with a bad row keeps nothing, not even its columns', async () => {
    const text = 'Teilnr\tLength\tWidth\tQty\tMaterial\nA\t10\t10\t1\tTeak 9\nB\t10\t10\tmany\tTeak 9';
    const { userErrors } = await paste(text, { columns: mapped({ Teilnr: 'name' }) });
    expect(userErrors).toMatchObject([{ field: 'text', message: expect.stringMatching(/row 3: .*"many"/) }]);
    expect((await order.get('drawings { totalCount }')).drawings.totalCount).toBe(0);
    expect([await lines(), await remembered()]).toEqual([[], []]);
    expect(await materialNames()).not.toContain('Teak');
  });

  test('columns without a header are mapped by number, for that list alone', async () => {
    await order.upload({ 'rail.svg': tile(200) });
    const text = 'Side\t720\t560\t2\nBack\t700\t600\t1';
    const { pastePreview } = await order.get(
      `pastePreview(text: ${JSON.stringify(text)}) { hasHeader columns { header meaning cells } }`,
    );
    expect(pastePreview.hasHeader).toBe(false);
    expect(pastePreview.columns[1]).toEqual({ header: 'Column 2', meaning: null, cells: ['720', '700'] });
    const byNumber = (...meanings: string[]) =>
      meanings.map((meaning, at) => ({ header: `Column ${at + 1}`, meaning }));
    await paste(text, { columns: byNumber('name', 'length', 'width', 'quantity') });
    await paste('rail.svg\tNorth\t6', { columns: byNumber('file', 'customer', 'quantity') });
    expect(await brief()).toEqual(['rail 6 North', 'Side 2', 'Back 1']);
    expect(await remembered()).toEqual([]);
  });

  test('an unknown column is mapped once, until its meaning is deleted', async () => {
    const list = (name: string) => `Name,Length,Width,Qty,For whom,Shelf mark\n${name},100,50,2,North,x`;
    const unknown = async (id: string) =>
      (await order.user.get('drawing', id, 'unknownColumns')).unknownColumns;
    const [{ drawingId }] = await order.upload({ 'a.csv': list('A') });
    const [{ id }] = await lines();
    expect(await unknown(drawingId)).toEqual(['For whom', 'Shelf mark']);
    await order.setQuantities(5);
    await order.user.do('listMap', { drawingId, columns: mapped({ 'Shelf mark': 'ignore' }) });
    expect(await brief()).toEqual(['A 5']);
    await order.user.do('listMap', { drawingId, columns: mapped({ 'FOR WHOM': 'customer' }) });
    expect(await lines()).toMatchObject([{ id, customer: 'North' }]);
    const [second] = await order.upload({ 'b.csv': list('B') });
    expect([await unknown(drawingId), await unknown(second.drawingId)]).toEqual([[], []]);
    for (const column of await remembered())
      await order.user.do('listColumnDelete', { listColumnId: column.id });
    await order.upload({ 'c.csv': list('C') });
    expect(await brief()).toEqual(['A 2 North', 'B 2 North', 'C 2']);
  });
});
