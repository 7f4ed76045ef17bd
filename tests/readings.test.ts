import { expect, it } from 'vitest';
import { circle, dxf, rectangle, svg } from '../packages/formats/src/read/testing/drawings.ts';
import { Workshop } from './testing/workshop.ts';

const DOOR = dxf([
  ...rectangle(0, 0, 500, 300, 8, 'OUTLINE'),
  ...rectangle(50, 50, 400, 200, 8, 'POCKET_D6'),
]);

it("nests nothing in a door's pocket, and writes the pocket on its own layer", async () => {
  const shop = new Workshop({ 'door.dxf': DOOR, 'knob.dxf': dxf(circle(0, 0, 30)) });
  const { layout, job } = await shop.nest('door.dxf knob.dxf --sheet 500x300 --out cut.dxf');
  expect(layout.sheets).toHaveLength(2);
  expect(job.version).toBe(1);
  expect(job.parts[0].source?.paths[1]).toMatchObject({
    role: 'mark',
    operation: 'pocket',
    depth: 6,
    closed: true,
  });
  expect((await shop.run('inspect cut.dxf')).stdout).toContain('1 pocket 6 deep');
  expect(shop.read('cut.dxf')).toMatch(/LWPOLYLINE(\s+\S+){1,8}\s+8\s+POCKET_D6/);
  const through = await shop.nest('door.dxf knob.dxf --sheet 500x300 --role layer:pocket_d6=cut');
  expect(through.layout.sheets).toHaveLength(1);
});

it('gives a role and a depth by flag, and says what is wrong with one', async () => {
  const shop = new Workshop({ 'a.dxf': dxf([...rectangle(0, 0, 90, 50), ...circle(20, 20, 5, 62, 1)]) });
  expect((await shop.run('inspect a.dxf --role colour:red=drill:0.5in')).stdout).toContain(
    '1 drill 12.7 deep',
  );
  for (const [flag, fix] of [
    ['--role red=deep', 'The roles are cut, mark, pocket'],
    ['--read tabs', 'Choose from keep, close, open'],
    ['--read size=big', 'no doubt called "size"'],
    ['--dpi 0', 'above 0'],
    ['--page 5-3', 'a range such as'],
  ]) {
    expect(await shop.run(`inspect a.dxf ${flag}`)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(fix),
    });
  }
});

it("prints a doubt's choices where no part is read, and gives the part with a choice's flags", async () => {
  const shop = new Workshop({ 'a.svg': svg('<path d="M49 0H0V60H100V0H51"/>') });
  const { status, stdout, stderr } = await shop.run('inspect a.svg --json');
  const { parts, warnings } = JSON.parse(stdout);
  expect([status, parts]).toEqual([2, []]);
  const [{ flags, label }] = warnings.flatMap(({ choices = [] }) => choices);
  expect(stderr).toContain(`or add ${flags.join(' ')}  (${label})`);
  const chosen = await shop.run(`inspect a.svg --json ${flags.join(' ')}`);
  expect([chosen.status, JSON.parse(chosen.stdout).parts.length]).toEqual([0, 1]);
  const { job } = await shop.nest(`a.svg ${flags.join(' ')} --sheet 300x200 --quantity 3 --out cut.svg`);
  const again = JSON.parse((await shop.run('inspect cut.svg --json')).stdout);
  expect(again.parts).toMatchObject([{ id: 'a', quantity: 3, source: { paths: [{ closed: false }] } }]);
  expect(job.parts[0].source?.paths).toMatchObject([{ role: 'outline', closed: false }]);
});

it('nests a group as one part, and reads it back so', async () => {
  const shop = new Workshop({
    'i.svg': svg('<g><rect y="30" width="14" height="60"/><circle cx="7" cy="15" r="7"/></g>'),
  });
  await shop.nest('i.svg --read groups=together --quantity 6 --spacing 2 --sheet 200x100 --out cut.dxf');
  const { parts } = JSON.parse((await shop.run('inspect cut.dxf --json')).stdout);
  expect(parts).toMatchObject([
    { id: 'i', quantity: 6, source: { paths: [{ role: 'outline' }, { role: 'outline' }] } },
  ]);
});
