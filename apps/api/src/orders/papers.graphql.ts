import type { ObjectRef } from '@pothos/core';
import { builder, type Types } from '../graphql/builder.ts';
import { Layout, OrderRun, Project } from '../graphql/objects.ts';
import { PAPERS } from './papers.ts';

const SUBJECTS = [
  [Project, 'projects', 'Of the whole order as it stands.'],
  [OrderRun, 'order-runs', "The quote and purchases are the project's, and so is the ZIP of the latest run."],
  [Layout, 'layouts', 'Of this layout alone.'],
] as const;

for (const [type, path, remark] of SUBJECTS)
  builder.objectField(type as unknown as ObjectRef<Types, { id: string }>, 'papersUrl', (t) =>
    t.string({
      description: `GET it with the same login, and \`paper\` as one of ${PAPERS.join(', ')}. ${remark}`,
      resolve: ({ id }, _, { caller }) => `${caller.origin}/api/${path}/${id}/papers`,
    }),
  );
