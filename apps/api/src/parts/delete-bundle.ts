import { asJson } from '@offcut/db';
import { mutation } from '../graphql/mutation.ts';
import { Project } from '../graphql/objects.ts';
import { invalid } from '../input/checks.ts';
import { ownBundles } from './bundles.ts';

mutation('bundleDelete', {
  description: 'Deletes a bundle that `bundleSet` made. Its parts stay, with their quantities.',
  on: 'project',
  needs: 'edit',
  input: (t) => ({ name: t.string({ required: true }) }),
  output: { project: Project },
  run: ({ tenant, row: { id }, input: { name } }) =>
    tenant.change(async (tx) => {
      const own = ownBundles(await tx.project.findFirstOrThrow({ where: { id } }));
      const bundles = own.filter((bundle) => bundle.id !== name);
      if (bundles.length === own.length) throw invalid('name', 'The project has no such bundle.');
      return { project: await tx.project.update({ where: { id }, data: { bundles: asJson(bundles) } }) };
    }),
});
