import type { Page } from 'playwright-core';
import { fitCamera, toScreen } from '../../../apps/web/features/canvas/camera.ts';
import { PADDING } from '../../../apps/web/features/canvas/padding.ts';
import { buildScene } from '../../../apps/web/features/canvas/scene.ts';
import { nest, newProject, rectangle } from '../../api/testing/work.ts';

const at = (part, x, y) => ({ part, x, y, rotation: 0, mirrored: false });

export const TILES = {
  parts: [
    { id: 'tile', quantity: 3, outline: rectangle(100, 60) },
    {
      id: '<b>disc</b>',
      quantity: 1,
      outline: [
        [-40, 0, 1],
        [40, 0, 1],
      ],
    },
    { id: 'beam', quantity: 1, outline: rectangle(900, 20) },
  ],
  stock: [{ id: 'plate', kind: 'sheet', length: 600, width: 300, cost: 12.34 }],
  spacing: 2,
};

/** A finished run of TILES whose latest version has every part at a known place. */
export async function tiledRun({ api, home }) {
  const projectId = await newProject(api);
  const first = await nest(api, { projectId, document: TILES });
  const placements = [
    at('tile', 0, 0),
    at('tile', 200, 0),
    at('tile', 400, 200),
    at('<b>disc</b>', 100, 200),
  ];
  const sheets = [{ stock: 'plate', repeat: 1, placements }];
  const { layout } = await api.do('layoutSave', { layoutId: first.id, sheets }, 'layout { id utilization }');
  const project = `${home}/projects/${projectId}`;
  return {
    ...layout,
    job: first.jobDocument,
    jobId: first.jobId,
    sheets,
    project,
    path: `${project}/runs/${first.jobId}`,
  };
}

/** Where on the page a point of the first sheet is, while the canvas shows everything. */
export async function sheetPixels(page: Page, { job, sheets }) {
  const frame = await page.getByRole('application').boundingBox();
  const scene = buildScene(job, sheets, frame.width / frame.height);
  const camera = fitCamera(scene.box, frame, PADDING.live);
  const [dx, dy] = scene.panels[0].offset;
  return (x: number, y: number): [number, number] => {
    const [left, top] = toScreen(camera, [x + dx, y + dy]);
    return [frame.x + left, frame.y + top];
  };
}

/** How many different opaque colours the canvas has: a few for bare stock, and many with parts. */
export function canvasColors(page: Page): Promise<number> {
  return page.getByRole('application').evaluate((host) => {
    const colors = new Set();
    for (const canvas of host.querySelectorAll('canvas')) {
      const pixels = new Uint32Array(
        canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height).data.buffer,
      );
      for (let index = 0; index < pixels.length; index += 7)
        if (pixels[index] >>> 24 === 255) colors.add(pixels[index]);
    }
    return colors.size;
  });
}
