import { LABEL_SIZES, type LabelSize as Size, usualLabelSize } from '@offcut/formats';
import { builder } from '../graphql/builder.ts';
import { Organization } from '../graphql/objects.ts';

const LabelSize = builder.objectRef<Size>('LabelSize').implement({
  description: 'A sheet or roll of labels.',
  fields: (t) => ({
    name: t.exposeString('name', { description: 'Its `labelSize` in the address of labels.' }),
    title: t.exposeString('title', { description: 'Words for people.' }),
    perPage: t.int({ resolve: ({ grid: [across, down] }) => across * down }),
  }),
});

builder.objectFields(Organization, (t) => ({
  labelSizes: t.field({
    type: [LabelSize],
    description: 'The first is the usual one for its unit.',
    resolve({ unit }) {
      const usual = usualLabelSize(unit === 'INCH' ? 'in' : 'mm');
      return LABEL_SIZES.toSorted((a, b) => Number(b.name === usual) - Number(a.name === usual));
    },
  }),
  stockLabelsUrl: t.string({
    description:
      "A PDF of labels for the remnants on the shelf. Add `layout` for one layout's, or `items` with ids between commas, and `labelSize` and `firstLabel`.",
    resolve: ({ id }, _, { caller }) => `${caller.origin}/api/organizations/${id}/stock-labels`,
  }),
}));
