// GraphQL answers an error in a field that cannot be null by dropping the whole list round it. A user could then
// neither see the sound rows nor delete the damaged one.
import { DamagedValue } from '@offcut/db';
import {
  type GraphQLField,
  type GraphQLResolveInfo,
  type GraphQLSchema,
  isIntrospectionType,
  isListType,
  isNonNullType,
  isObjectType,
} from 'graphql';
import type { Context } from '../access/context.ts';

const BLANKS: Record<string, unknown> = { Boolean: false, Int: 0, Float: 0, JSON: {} };

function blankOf({ type, extensions }: GraphQLField<unknown, Context>): unknown {
  if (!isNonNullType(type)) return undefined;
  return extensions.blank ?? (isListType(type.ofType) ? [] : BLANKS[type.ofType.name]);
}

const isInList = (path: GraphQLResolveInfo['path'] | undefined): boolean =>
  path !== undefined && (typeof path.key === 'number' || isInList(path.prev));

/** In a list, such a field shows a blank in place of a damaged value. The log and the answer's `extensions` say so. */
export function keepListsWhole(schema: GraphQLSchema): void {
  const types = Object.values(schema.getTypeMap()).filter(isObjectType);
  const fields = types.flatMap((type) => (isIntrospectionType(type) ? [] : Object.values(type.getFields())));
  for (const field of fields) {
    const { resolve } = field;
    const blank = blankOf(field);
    if (!resolve || blank === undefined) continue;
    const recover = (
      error: unknown,
      { damage, services }: Context,
      { path }: GraphQLResolveInfo,
    ): unknown => {
      if (!(error instanceof DamagedValue && isInList(path))) throw error;
      if (!damage.has(error.message)) services.log.error({ err: error }, 'A list shows a blank');
      damage.add(error.message);
      return blank;
    };
    field.resolve = (parent, args, context, info) => {
      try {
        const value = resolve(parent, args, context, info);
        return value instanceof Promise ? value.catch((error) => recover(error, context, info)) : value;
      } catch (error) {
        return recover(error, context, info);
      }
    };
  }
}
