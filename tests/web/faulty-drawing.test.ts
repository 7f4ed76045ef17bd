import { expect, test } from 'vitest';
import { closed, dxf, eventually, rectangle } from '../api/testing/work.ts';
import { gone, inspect, screenshots, see } from './testing/browser.ts';
import { button, chooseFiles, field } from './testing/controls.ts';
import { withProject } from './testing/project.ts';

/** Drawn in inches without saying so, with an outline that stops short, and a note that is drawn as a box. */
const BRACKET = dxf(
  ['Outline', [...rectangle(40, 20), [0, 0.6]]],
  ['Outline', closed(rectangle(6, 6, 5, 7))],
  ['Notes', closed(rectangle(10, 4, 24, 8))],
);

test('fixing a faulty drawing', async () => {
  const { page, path, parts } = await withProject();
  await page.goto(path);
  await see(button(page, 'Choose files'));
  await screenshots(page, 'parts-empty');
  await chooseFiles(button(page, 'Choose files'), { 'bracket.dxf': BRACKET, 'quote.pdf': '%PDF-1.7\n' });

  await see(page.getByText('quote.pdf was left out'));
  await screenshots(page, 'parts-faulty');
  await button(page, /bracket\.dxf.*Open contour/).click();
  const dialog = page.getByRole('dialog');
  await see(dialog.getByText('Left out 1 open contour.'));
  expect(await dialog.locator('[data-spots=bad] path').first().getAttribute('d')).toContain('M0 0.6h0');
  await inspect(page, 'drawing-faulty');

  await button(dialog, 'Close gaps up to 0.7 mm').click();
  await see(dialog.getByText('1 part found'));
  expect(await parts('length width area')).toEqual([{ length: 40, width: 20, area: 800 - 36 - 40 }]);

  await field(dialog, 'Role of Notes').selectOption('Ignore');
  await button(dialog, /^Inches.*1,016 × 508 mm/).click();
  await see(dialog.getByText('No problems in this file.'));
  await screenshots(page, 'drawing-fixed');
  await button(dialog, 'Done').click();
  await gone(dialog);
  await see(page.getByRole('row', { name: /bracket.*1,016 × 508 mm/ }));
  await eventually(async () =>
    expect(await parts('area')).toEqual([{ area: expect.closeTo((800 - 36) * 25.4 ** 2) }]),
  );
});

test("warnings are worded in the organization's unit, and name the page's controls", async () => {
  const { page, path } = await withProject({}, { unit: 'INCH' });
  await page.goto(path);
  const drawing = dxf(
    ['Outline', closed(rectangle(254, 127))],
    ['Outline', [...rectangle(40, 20, 300, 0), [300, 0.6]]],
    ['Bend 3 mm', rectangle(100, 50, 20, 20).slice(0, 2)],
  );
  await chooseFiles(button(page, 'Choose files'), { 'plate.dxf': drawing });
  await button(page, /plate\.dxf.*Open contour/).click();
  const dialog = page.getByRole('dialog');
  await dialog.getByText(/notes? on how it was read/).click();
  for (const sentence of [
    'Left out 1 open contour. Join the ends, or raise the gap tolerance from 0.004 in.',
    'The file declares no unit, so it was read in millimetres. The longest part is 10 × 5 in. If that is wrong, choose the unit.',
    'Read 1 item on layer "Bend 3 mm" as bend lines. Use the role “Cut” to cut them, or the role “Ignore” to drop them.',
  ])
    await see(dialog.getByText(sentence, { exact: true }));
  await screenshots(page, 'drawing-in-inches');
});

test('dropped files that declare no unit are settled together', async () => {
  const { page, path, parts } = await withProject({}, { unit: 'INCH' });
  await page.goto(path);
  await see(button(page, 'Choose files'));
  const files = [2, 3].map((size) => [`tile ${size}.dxf`, dxf(['0', closed(rectangle(size, 2))])]);
  await page.evaluate((dropped) => {
    const dataTransfer = new DataTransfer();
    for (const [name, text] of dropped) dataTransfer.items.add(new File([text], name));
    document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
  }, files);

  await see(page.getByText('2 files do not say their unit'));
  await button(page, 'Inches').click();
  await see(page.getByRole('row', { name: /tile 3.*3 × 2 in/ }));
  expect(await parts('length')).toEqual([{ length: expect.closeTo(50.8) }, { length: expect.closeTo(76.2) }]);
});
