import { useQuery } from '@apollo/client/react';
import type { ReadingRulesQuery } from '../../api/generated/graphql.ts';
import { graphql } from '../../api/generated/index.ts';
import { useOrganization } from '../shell/organization.tsx';

export type ReadingRule = NonNullable<ReadingRulesQuery['organization']>['readingRules'][number];

const RULES = graphql(`
  query ReadingRules($id: ID!) { organization(id: $id) { id readingRules { id by name role depth } } }
`);

export const CREATE_RULE = graphql(`
  mutation ReadingRuleCreate($input: ReadingRuleCreateInput!) { readingRuleCreate(input: $input) { userErrors { ...EditError } } }
`);

export const DELETE_RULE = graphql(`
  mutation ReadingRuleDelete($input: ReadingRuleDeleteInput!) { readingRuleDelete(input: $input) { userErrors { ...EditError } } }
`);

export const useReadingRules = () => useQuery(RULES, { variables: { id: useOrganization().id } });
