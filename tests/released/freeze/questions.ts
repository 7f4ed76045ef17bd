// Queries that ask every stored row for every field that the release's schema has for it.
import { type GraphQLSchema, getNamedType, isLeafType, isRequiredArgument } from 'graphql';

/** These tell of the present, or are planned afresh. */
const UNSTORED = /^(lastUsedAt|spentThisMonthCents|statementMonths|invitations|blankStrip)$/;

export function questionsAbout(schema: GraphQLSchema, rows, { organizationId, shareToken }) {
  /** A type's fields. Of a row that is asked about on its own, the others take only the id. */
  function selectionOf(type, isRoot = true): string {
    const fields = type.getFields();
    const isLookedUp = Object.values(schema.getQueryType().getFields()).some((field) => field.type === type);
    if (!isRoot && isLookedUp && fields.id) return 'id';
    return Object.values(fields)
      .filter(({ name, args }) => !UNSTORED.test(name) && !args.some(isRequiredArgument))
      .filter(({ name }) => !['edges', 'pageInfo'].includes(name))
      .map(({ name, type: fieldType }) => {
        const inner = getNamedType(fieldType);
        return isLeafType(inner) ? name : `${name} { ${selectionOf(inner, false)} }`;
      })
      .join(' ');
  }
  const ask = (field: string, type: string, values: string[], by = 'id', scalar = 'ID') => ({
    query: `query ($${by}: ${scalar}!) { ${field}(${by}: $${by}) { ${selectionOf(schema.getType(type))} } }`,
    variables: values.map((value) => ({ [by]: value })),
  });
  const tables = [
    'Project',
    'Drawing',
    'Part',
    'StockItem',
    'Job',
    'Sweep',
    'Comparison',
    'JobGroup',
    'Layout',
  ].filter((table) => table in rows);
  return [
    ask('organization', 'Organization', [organizationId]),
    ask('sharedLayout', 'SharedLayout', [shareToken], 'token', 'String'),
    ...tables.map((table) =>
      ask(
        table[0].toLowerCase() + table.slice(1),
        table,
        rows[table].map(({ id }) => id),
      ),
    ),
  ];
}
