import type { Job, Stock } from '@offcut/model';
import { Refusal } from '@offcut/runtime';
import type { Rows } from '../access/rows.ts';
import { Tenant } from '../access/tenant.ts';
import { builder } from '../graphql/builder.ts';
import { publicRoute } from '../http/route.ts';
import { type Documents, documentsOf, storedLayout, titleOf } from '../layouts/documents.ts';
import { downloadArgs, downloadUrl, sendLayout } from '../layouts/download.ts';
import { figuresOf, LayoutMeasures } from '../layouts/measures.ts';
import { LengthUnit } from '../organizations/organization.graphql.ts';
import type { Services } from '../services.ts';
import { isActive } from './share-link.graphql.ts';

interface Shared {
  readonly link: Rows['shareLink'];
  readonly layout: Rows['layout'];
  /** The link is what lets the visitor in. No field below leads on to the organization's own types. */
  readonly tenant: Tenant;
}

async function open(services: Services, token: string): Promise<Shared | undefined> {
  const link = /^[\w-]+$/.test(token)
    ? await services.db.system.shareLink.findUnique({ where: { token } })
    : null;
  if (!link || !isActive(link)) return undefined;
  const tenant = new Tenant(services, link.organizationId, { roles: new Map() });
  return { link, tenant, layout: await tenant.load.parent('layout', link.layoutId) };
}

/** Without prices, without what else is on the shelf, and without the drawings' own entities unless files are allowed. */
async function publicDocuments({ tenant, link, layout: row }: Shared): Promise<Documents> {
  const { job, layout } = await documentsOf(tenant, row);
  const used = new Set(layout.sheets.map(({ stock }) => stock));
  const bare = (stock: Stock): Stock => ({
    ...stock,
    quantity: undefined,
    ...(stock.kind !== 'roll' && { cost: undefined }),
  });
  const shown: Job = {
    ...job,
    parts: link.allowDownloads ? job.parts : job.parts.map(({ source: _, ...part }) => part),
    stock: (used.size > 0 ? job.stock.filter(({ id }) => used.has(id)) : job.stock.slice(0, 1)).map(bare),
  };
  return { job: shown, layout };
}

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
    resolve: (_, { token }, { services }) => open(services, token),
  }),
);

publicRoute('get', '/api/shared/:token/download', async ({ request, response, context }) => {
  const shared = await open(context.services, String(request.params.token));
  if (!shared) throw new Refusal('NOT_FOUND', 'This link is unknown, revoked or expired.');
  if (!shared.link.allowDownloads) throw new Refusal('FORBIDDEN', 'This link does not allow downloads.');
  const { tenant, layout } = shared;
  // However much visitors download, the organization's own work does not wait behind it.
  const run = context.services.sandbox.for(`visitors of ${tenant.organizationId}`);
  await sendLayout({ run, request, response }, await titleOf(tenant, layout), await publicDocuments(shared));
});
