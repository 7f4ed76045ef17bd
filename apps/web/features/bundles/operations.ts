import type { ProjectBundleFragment } from '../../api/generated/graphql.ts';
import { graphql } from '../../api/generated/index.ts';

export type Bundle = ProjectBundleFragment;

export const MOST_GARMENTS = 10_000;

graphql(`
  fragment ProjectBundle on Bundle { name quantity sameDirection drawing { id } pieces { part { id } count } }
`);

export const SET_BUNDLE = graphql(`
  mutation BundleSet($input: BundleSetInput!) { bundleSet(input: $input) { userErrors { code field message } } }
`);

export const UPDATE_BUNDLE = graphql(`
  mutation BundleUpdate($input: BundleUpdateInput!) { bundleUpdate(input: $input) { userErrors { code field message } } }
`);

export const DELETE_BUNDLE = graphql(`
  mutation BundleDelete($input: BundleDeleteInput!) { bundleDelete(input: $input) { userErrors { code field message } } }
`);
