import { openDrawing, readDrawing } from '@offcut/formats';
import { lightBurnSample } from '@offcut/formats/lightburn-samples';
import { expect, test } from 'vitest';
import { download, inspect, see } from './testing/browser.ts';
import { withProject } from './testing/project.ts';

test("a LightBurn project is nested and downloaded with its layers' settings", async () => {
  const { page, api, projectId, path } = await withProject({ 'tag.lbrn2': lightBurnSample() });
  const sheet = { organizationId: api.organizationId, kind: 'SHEET', name: 'Birch', length: 600, width: 300 };
  const { stockItem } = await api.do('stockItemCreate', sheet, 'stockItem { id }');
  await api.do('projectUpdate', { projectId, seconds: 1, stock: [{ stockItemId: stockItem.id }] });
  await page.goto(path);
  await see(page.getByRole('row', { name: /tag/ }));
  await inspect(page, 'engraved-part');
  await page.goto(`${path}/nest`);
  await page.getByRole('button', { name: 'Start nesting' }).click();
  await see(page.getByRole('button', { name: 'Download DXF' }));
  await inspect(page, 'engraved-layout');
  await page.getByRole('button', { name: 'Other files' }).click();
  await page.getByLabel('Format').selectOption({ label: 'LightBurn project' });
  const { name, bytes } = await download(page.getByRole('button', { name: 'Download', exact: true }));

  const layersIn = async (file) => readDrawing(await openDrawing(file, name), name).parts[0].source.lightburn;
  expect(name).toMatch(/\.lbrn2$/);
  expect(await layersIn(bytes)).toEqual(await layersIn(lightBurnSample()));
});
