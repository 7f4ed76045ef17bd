import { readdirSync } from 'node:fs';
import { expect, inject, test } from 'vitest';
import { tokenInOutbox } from '../api/testing/outbox.ts';
import { layoutOf, nest } from '../api/testing/work.ts';
import { gone, inspect, newEmail, PASSWORD, see, signUp } from './testing/browser.ts';

/** Read from the folder, so that a new page is checked from its first day. */
const ROUTES = readdirSync(new URL('../../apps/web/app', import.meta.url), { recursive: true })
  .map((file) => `/${file}`.replaceAll('\\', '/'))
  .filter((file) => file.endsWith('/page.tsx'))
  .map((file) => file.replace(/\/\([^)]*\)|\/page\.tsx$/g, '') || '/')
  .sort();

/** An organization that has something to show on each page. */
async function furnish(api) {
  const { organizationId } = api;
  const { project } = await api.do(
    'sampleProjectCreate',
    { organizationId, kind: 'SHEET_METAL' },
    'project { id }',
  );
  const projectId = project.id;
  const [layout, { sweep }, { comparison }, invitation] = await Promise.all([
    nest(api, { projectId }, 'id'),
    api.do(
      'sweepSubmit',
      { projectId, widths: [1000, 1250], seconds: 1 },
      'sweep { id trials { job { id } } }',
    ),
    api.do('comparisonSubmit', { projectId, strategies: [{}], seconds: 1 }, 'comparison { id jobs { id } }'),
    api.do('invitationCreate', { organizationId, email: newEmail() }, 'url'),
    api.do('apiKeyCreate', { organizationId, name: 'Order system' }),
  ]);
  const { shareLink } = await api.do(
    'shareLinkCreate',
    { layoutId: layout.id, allowDownloads: true },
    'shareLink { url }',
  );
  await api.do('layoutAccept', { layoutId: layout.id });
  for (const { job } of sweep.trials) await layoutOf(api, job.id, 'id');
  await layoutOf(api, comparison.jobs[0].id, 'id');
  const remnant = { name: 'Offcut', kind: 'SHEET', length: 700, width: 400, quantity: 1, isRemnant: true };
  const { stockItem } = await api.do(
    'stockItemCreate',
    { organizationId, ...remnant, material: 'Birch plywood', thickness: 18 },
    'stockItem { id }',
  );
  const moved = newEmail();
  await api.do('emailChangeRequest', { email: moved, password: PASSWORD });
  const mailed = async (email, page) => `?token=${await tokenInOutbox(inject('web').dataDir, email, page)}`;
  return {
    ids: {
      org: organizationId,
      project: projectId,
      job: layout.jobId,
      item: stockItem.id,
      layout: layout.id,
      sheet: 1,
      code: 'R-7K2M9',
      sweep: sweep.id,
      comparison: comparison.id,
      token: shareLink.url.split('/').at(-1),
    },
    queries: {
      compare: `?runs=${layout.jobId},${sweep.trials[0].job.id}`,
      edit: `?layout=${layout.id}`,
      verify: await mailed(api.email, 'verify'),
      'confirm-email': await mailed(moved, 'confirm-email'),
      invitation: new URL(invitation.url).search,
    },
  };
}

test(
  'every page loads with a heading, passes axe in light and dark, and fits a phone',
  async () => {
    const { page, api } = await signUp({ organizationName: 'Laser shop' }, { reducedMotion: 'reduce' });
    const { ids, queries } = await furnish(api);
    expect(ROUTES).toContain('/o/[org]/team');
    for (const route of ROUTES) {
      await page.goto(
        route.replace(/\[(\w+)\]/g, (_, name) => ids[name]) + (queries[route.split('/').at(-1)] ?? ''),
      );
      await see(page.locator('h1'));
      await gone(page.locator('.animate-pulse, .animate-spin'));
      expect(await page.locator('body').innerText(), route).not.toMatch(
        /was not found|could not be loaded|page broke/,
      );
      await inspect(
        page,
        `page${route.replace('/o/[org]', '/o').replace('/projects/[project]', '/p').replace(/\W+/g, '-')}`,
      );
    }
  },
  ROUTES.length * 60_000,
);
