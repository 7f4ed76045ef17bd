import type { Caller } from '../../api/testing/caller.ts';
import { newProject, rectangle } from '../../api/testing/work.ts';
import { ell } from '../../testing/workshop.ts';
import { signUp } from './browser.ts';

/** A project with a part and a sheet, set to run for one second. */
export async function smallProject(api: Caller, name = 'Brackets') {
  const { organizationId } = api;
  const projectId = await newProject(api, name);
  const sheet = { organizationId, kind: 'SHEET', name: 'Steel', length: 600, width: 300, priceCents: 1200 };
  const { stockItem } = await api.do('stockItemCreate', sheet, 'stockItem { id }');
  await api.do('partCreate', { projectId, name: 'tile', quantity: 5, outline: rectangle(100, 60) });
  await api.do('projectUpdate', { projectId, seconds: 1, stock: [{ stockItemId: stockItem.id }] });
  return { id: projectId, path: `/o/${organizationId}/projects/${projectId}` };
}

/** A project whose runs go on until they are ended, since none of its layouts can be proved the best. */
export async function endlessProject(api: Caller) {
  const project = await smallProject(api);
  await api.do('partCreate', {
    projectId: project.id,
    name: 'ell',
    quantity: 90,
    outline: ell('ell', 1).outline,
  });
  await api.do('projectUpdate', { projectId: project.id, seconds: 200 });
  return project;
}

/** Someone signed in, with a project that has these files in it. `path` is its first page. */
export async function withProject(files = {}, account = {}) {
  const person = await signUp(account);
  const { api, home } = person;
  const projectId = await newProject(api);
  if (Object.keys(files).length > 0) await api.upload(`/api/projects/${projectId}/uploads`, files);
  const parts = async (selection: string) =>
    (await api.get('project', projectId, `parts(first: 500) { nodes { ${selection} } }`)).parts.nodes;
  return { ...person, projectId, parts, path: `${home}/projects/${projectId}` };
}
