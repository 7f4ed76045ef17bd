import { expect, test } from 'vitest';
import { gone, inspect, see } from './testing/browser.ts';
import { button, enter, field, paperOf, pick } from './testing/controls.ts';
import { withProject } from './testing/project.ts';

test('a ready-made ring, and a plate that is adjusted with undo', async () => {
  const { page, path, parts } = await withProject();
  const editor = page.getByRole('dialog');
  await page.goto(path);
  await button(page, 'Draw a part').click();
  await button(editor, 'Ring').click();
  await enter(field(editor, 'Diameter'), '80');
  await enter(field(editor, 'Inner diameter'), '90');
  await see(editor.getByText('Hole 1 is outside the outline.'));
  expect(await button(editor, 'Add part').isDisabled()).toBe(true);
  await enter(field(editor, 'Inner diameter'), '1 in');
  await field(editor, 'Name').fill('Washer');
  await button(editor, 'Add part').click();
  await gone(editor);

  await button(page, 'Draw a part').click();
  await enter(field(editor, 'Width'), '120');
  await button(editor, 'Next point').click();
  await enter(field(editor, 'Round the corner'), '30');
  await button(editor, 'Circle').click();
  const paper = await paperOf(page);
  await paper.drag([0, 0], [60, 0]);
  await enter(field(editor, 'Diameter'), '20');
  await paper.click([-200, 0]);
  await see(editor.getByRole('option', { name: 'Hole 2', selected: true }).locator('..'));
  await page.keyboard.press('Control+z');
  await page.keyboard.press('v');
  await paper.drag([0, 0], [150, 0]);
  await paper.click([-100, 100]);
  await inspect(page, 'part-editor');
  await page.keyboard.press('Escape');
  await page.keyboard.press('Escape');
  await button(page.getByRole('dialog', { name: 'Discard your changes?' }), 'Cancel').click();
  await button(editor, 'Add part').click();
  await gone(editor);

  const [washer, plate] = await parts('name area holes');
  expect(washer).toMatchObject({ name: 'Washer', area: expect.closeTo(Math.PI * (40 ** 2 - 12.7 ** 2)) });
  expect(plate.area).toBeCloseTo(200 * 120 - 900 * (1 - Math.PI / 4) - 100 * Math.PI);
  expect(plate.holes[0][0][0]).toBeGreaterThan(110);

  await pick(page, 'More for Washer', 'Edit the shape');
  await enter(field(editor, 'Diameter'), '60');
  await button(editor, 'Save shape').click();
  await see(page.getByRole('row', { name: /Washer.*60 × 60 mm/ }));
});

test('a part of lines and arcs is drawn by typed points, in inches', async () => {
  const { page, path, parts } = await withProject({}, { unit: 'INCH' });
  await page.goto(path);
  await button(page, 'Draw a part').click();
  await button(page, 'Blank').click();
  for (const [tool, x, y] of [
    ['Lines', '0', '0'],
    ['Lines', '4', '0'],
    ['Arcs', '4', '2'],
    ['Lines', '0', '2'],
  ]) {
    await button(page, tool).click();
    await field(page, 'Next x').fill(x);
    await field(page, 'Next y').fill(y);
    await button(page, 'Add point').click();
  }
  await button(page, 'Close contour').click();
  await button(page, 'Add part').click();
  await see(page.getByRole('row', { name: /Part.*5 × 2 in/ }));
  expect(await parts('area')).toEqual([{ area: expect.closeTo((8 + Math.PI / 2) * 25.4 ** 2) }]);
});
