import { builder } from '../graphql/builder.ts';
import { storedLayout, titleOf } from '../layouts/documents.ts';
import { downloadArgs, downloadUrl } from '../layouts/download.graphql.ts';
import { LayoutMeasures } from '../layouts/layout.graphql.ts';
import { figuresOf } from '../layouts/measures.ts';
import { collisionsIn } from '../layouts/overruns.ts';
import { LengthUnit } from '../organizations/organization.graphql.ts';
import { openLink, publicCautions, publicDocuments, type Shared, visitorsRun } from './open-link.ts';

const SharedLayout = builder.objectRef<Shared>('SharedLayout').implement({
  description: 'All that a share link shows.',
  fields: (t) => ({
    title: t.string({
      description: "The project's name.",
      resolve: ({ tenant, layout }) => titleOf(tenant, layout),
    }),
    unit: t.field({
      type: LengthUnit,
      resolve: async ({ tenant }) => (await tenant.load.parent('organization', tenant.organizationId)).unit,
    }),
    version: t.int({ resolve: ({ layout }) => layout.version }),
    utilization: t.float({ resolve: ({ layout }) => layout.utilization }),
    createdAt: t.field({ type: 'DateTime', resolve: ({ layout }) => layout.createdAt }),
    expiresAt: t.field({ type: 'DateTime', nullable: true, resolve: ({ link }) => link.expiresAt }),
    allowDownloads: t.boolean({ resolve: ({ link }) => link.allowDownloads }),
    cautions: t.stringList({
      description: 'Says if the run was not the whole order, or the project has changed since, but not how.',
      extensions: { cost: 500 },
      resolve: async (shared) => (await publicCautions(shared)).flatMap(({ messages }) => messages),
    }),
    warnings: t.field({
      type: 'JSON',
      description:
        "A layout's `warnings`, as `{ code, message, parameters }`. Empty unless downloads are allowed.",
      extensions: { cost: 5000 },
      resolve: async (shared) => collisionsIn(visitorsRun(shared), await publicDocuments(shared)),
    }),
    measures: t.field({ type: LayoutMeasures, resolve: ({ tenant, layout }) => figuresOf(tenant, layout) }),
    document: t.field({
      type: 'JSON',
      extensions: { cost: 5000 },
      resolve: ({ tenant, layout }) => storedLayout(tenant, layout.id),
    }),
    jobDocument: t.field({
      type: 'JSON',
      description: 'The parts, and the stock that is used, without prices.',
      extensions: { cost: 5000 },
      resolve: async (shared) => (await publicDocuments(shared)).job,
    }),
    downloadUrl: t.string({
      nullable: true,
      description: 'Null unless downloads are allowed.',
      args: downloadArgs(t.arg),
      resolve: ({ link }, args, context) =>
        link.allowDownloads ? downloadUrl(context, `/api/shared/${link.token}/download`, args) : null,
    }),
  }),
});

builder.queryField('sharedLayout', (t) =>
  t.field({
    type: SharedLayout,
    nullable: true,
    description: 'Needs no login. Null if the link is unknown, revoked or expired.',
    extensions: { access: 'public', cost: 500 },
    args: { token: t.arg.string({ required: true }) },
    resolve: (_, { token }, { services }) => openLink(services, token),
  }),
);
