import type { PartRowFragment, PartsUpdateInput } from '../../api/generated/graphql.ts';
import { graphql } from '../../api/generated/index.ts';

export type Part = PartRowFragment;

/** Changes to how many of a part are cut, and how it may lie. */
export type Rules = Omit<PartsUpdateInput, 'projectId' | 'partIds'>;

export const RULES = graphql(`
  fragment PartRules on Part { id quantity freeRotation rotations tilt mirror priority filler minQuality }
`);

graphql(`
  fragment PartRow on Part { ...PartRules name length width area outline holes reshaped drawing { id name } }
`);

export const PARTS = graphql(`
  query ProjectParts($id: ID!, $after: String) {
    project(id: $id) {
      id
      parts(first: 500, after: $after) { nodes { ...PartRow } pageInfo { hasNextPage endCursor } }
      bundles { ...ProjectBundle }
    }
  }
`);

export const UPDATE_PARTS = graphql(`
  mutation PartsUpdate($input: PartsUpdateInput!) {
    partsUpdate(input: $input) { parts { ...PartRules } userErrors { code field message } }
  }
`);

export const UPDATE_PART = graphql(`
  mutation PartUpdate($input: PartUpdateInput!) {
    partUpdate(input: $input) { part { ...PartRules name } userErrors { code field message } }
  }
`);

export const CREATE_PART = graphql(`
  mutation PartCreate($input: PartCreateInput!) {
    partCreate(input: $input) { part { id name } userErrors { code field message } }
  }
`);

export const RESHAPE_PART = graphql(`
  mutation PartReshape($input: PartReshapeInput!) {
    partReshape(input: $input) { part { ...PartRow } userErrors { code field message } }
  }
`);

export const DELETE_PARTS = graphql(`
  mutation PartsDelete($input: PartsDeleteInput!) {
    partsDelete(input: $input) { deletedIds userErrors { code field message } }
  }
`);
