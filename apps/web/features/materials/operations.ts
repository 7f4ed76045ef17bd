import type { MaterialRowFragment } from '../../api/generated/graphql.ts';
import { graphql } from '../../api/generated/index.ts';

export type Material = MaterialRowFragment;

graphql(`
  fragment MaterialRow on Material {
    id name thickness spellings { name thickness } density grain pricePer priceCents scrapCents spacing margin
    cutSpeed pierceSeconds nearMatches { id name thickness }
  }
`);

export const CREATE_MATERIAL = graphql(`
  mutation MaterialCreate($input: MaterialCreateInput!) { materialCreate(input: $input) { userErrors { ...EditError } } }
`);

export const UPDATE_MATERIAL = graphql(`
  mutation MaterialUpdate($input: MaterialUpdateInput!) { materialUpdate(input: $input) { userErrors { ...EditError } } }
`);

export const CONFIRM_MATERIAL = graphql(`
  mutation MaterialConfirm($input: MaterialConfirmInput!) { materialConfirm(input: $input) { userErrors { ...EditError } } }
`);

export const MERGE_MATERIAL = graphql(`
  mutation MaterialMerge($input: MaterialMergeInput!) { materialMerge(input: $input) { userErrors { ...EditError } } }
`);

export const DELETE_MATERIAL = graphql(`
  mutation MaterialDelete($input: MaterialDeleteInput!) { materialDelete(input: $input) { userErrors { ...EditError } } }
`);
