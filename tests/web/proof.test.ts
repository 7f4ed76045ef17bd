import { expect, test } from 'vitest';
import { eventually } from '../api/testing/work.ts';
import { see, signUp } from './testing/browser.ts';
import { smallProject } from './testing/project.ts';

test('a run whose layout cannot be bettered ends early, costs less than its quote, and says why', async () => {
  const { api, page } = await signUp();
  const project = await smallProject(api);
  // The five tiles fill the sheet's width.
  await api.do('projectUpdate', { projectId: project.id, seconds: 600, spacing: 0, margin: 0 });
  const { job } = await api.do('jobSubmit', { projectId: project.id }, 'job { id quoteCents }');
  await page.goto(`${project.path}/runs/${job.id}`);
  await see(page.getByText('No layout can use less material'));
  expect(await page.getByRole('button', { name: 'Run longer' }).count()).toBe(0);
  await eventually(async () => {
    const ended = await api.get('job', job.id, 'status optimal chargeCents');
    expect(ended).toMatchObject({ status: 'SUCCEEDED', optimal: true });
    expect(ended.chargeCents).toBeLessThan(job.quoteCents / 5);
  });
});
