import { readJson } from '@offcut/db';
import { type MaterialName, PRICE_BASES } from '@offcut/planning';
import { builder } from '../graphql/builder.ts';
import { queryById } from '../graphql/fields.ts';
import { Material, Organization } from '../graphql/objects.ts';
import { inside } from '../organizations/organization.graphql.ts';
import { nearMatchesOf } from './near-matches.ts';

export const PriceBasis = builder.enumType('PriceBasis', {
  description: 'A price is for the largest whole sheet, a square metre, a metre or a kilogram.',
  values: Object.fromEntries(PRICE_BASES.map((value) => [value.toUpperCase(), { value }])),
});

/** For the type and for its inputs. */
export const ABOUT = {
  name: 'Empty where only the thickness is known.',
  spellings: 'What else lists call it.',
  spellingThickness: "Null is the material's.",
  density: 'In kg/m³.',
  grain: 'Parts on it turn only by half turns.',
  priceCents: 'For one `pricePer`, of stock that has no price of its own. It may have a fraction.',
  scrapCents: 'What a kilogram of scrap fetches.',
  cutSpeed: 'In mm/min.',
};

const Spelling = builder.objectRef<MaterialName>('Spelling').implement({
  fields: (t) => ({
    name: t.exposeString('name'),
    thickness: t.exposeFloat('thickness', { nullable: true, description: ABOUT.spellingThickness }),
  }),
});

Material.implement({
  description: 'One kind of material in one thickness. Parts and stock each have one, or none.',
  fields: (t) => ({
    id: t.exposeID('id'),
    name: t.exposeString('name', { description: ABOUT.name }),
    thickness: t.exposeFloat('thickness', { nullable: true }),
    spellings: t.field({
      type: [Spelling],
      description: ABOUT.spellings,
      resolve: (row) => readJson('Material.spellings', row),
    }),
    density: t.exposeFloat('density', { nullable: true, description: ABOUT.density }),
    grain: t.exposeBoolean('grain', { description: ABOUT.grain }),
    pricePer: t.expose('pricePer', { type: PriceBasis, nullable: true }),
    priceCents: t.exposeFloat('priceCents', { nullable: true, description: ABOUT.priceCents }),
    scrapCents: t.exposeFloat('scrapCents', { nullable: true, description: ABOUT.scrapCents }),
    spacing: t.exposeFloat('spacing', { nullable: true }),
    margin: t.exposeFloat('margin', { nullable: true }),
    cutSpeed: t.exposeFloat('cutSpeed', { nullable: true, description: ABOUT.cutSpeed }),
    pierceSeconds: t.exposeFloat('pierceSeconds', { nullable: true }),
    isConfirmed: t.exposeBoolean('isConfirmed', {
      description: 'False if another was near it when it was made, until `materialConfirm`.',
    }),
    nearMatches: t.field({
      type: [Material],
      description:
        'While it is unconfirmed, up to five materials that may have been meant. In a list, only the 25 oldest that have any give them.',
      resolve: (row, _, context) => nearMatchesOf(context.enter(row), row),
    }),
    createdAt: t.expose('createdAt', { type: 'DateTime' }),
  }),
});

builder.objectField(Organization, 'materials', (t) =>
  t.field({
    type: [Material],
    description: 'Oldest first.',
    resolve: (row, _, context) =>
      inside(row, context).load.all({ kind: 'material', by: 'organizationId', key: row.id }),
  }),
);

queryById('material', Material);
