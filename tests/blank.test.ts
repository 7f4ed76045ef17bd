import { expect, it } from 'vitest';
import { ell, Workshop } from './testing/workshop.ts';

const DISC = {
  id: 'disc',
  quantity: 1,
  outline: [
    [-10, 0, 1],
    [10, 0, 1],
  ],
};
const WEDGE = {
  id: 'wedge',
  quantity: 1,
  outline: [
    [0, 0],
    [40, 0],
    [10, 25],
  ],
};

it("takes the web from the job's spacing and the edge web from a flag", async () => {
  const shop = new Workshop({ 'job.json': { parts: [DISC], spacing: 2, margin: 9 } });
  const { status, stdout } = await shop.run('blank job.json --single --edge-web 3 --json --out strip.svg');
  expect(status).toBe(0);
  expect(JSON.parse(stdout)).toMatchObject({ pitch: expect.closeTo(22, 1), width: expect.closeTo(26, 1) });
  expect(shop.read('strip.svg')).toContain('<svg');
});

it('pairs a wedge head to tail, and asks which part if there are several', async () => {
  const shop = new Workshop({ 'job.json': { parts: [ell('ell'), WEDGE] } });
  expect((await shop.run('blank job.json --part wedge')).stdout).toMatch(/Utilization +(100\.00|99\.9\d)%/);
  expect(await shop.run('blank job.json')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--part'),
  });
});
