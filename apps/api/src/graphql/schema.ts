import { keepListsWhole } from './damage.ts';
import '../features.ts';
import { type GraphQLSchema, lexicographicSortSchema } from 'graphql';
import { builder } from './builder.ts';

export const schema: GraphQLSchema = lexicographicSortSchema(builder.toSchema());

keepListsWhole(schema);

for (const root of [schema.getQueryType(), schema.getMutationType(), schema.getSubscriptionType()]) {
  for (const { name, extensions } of Object.values(root?.getFields() ?? {}))
    if (!extensions.access) throw new Error(`${root}.${name} does not say who may use it.`);
}
