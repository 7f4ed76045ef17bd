import { type FieldPolicy, InMemoryCache } from '@apollo/client';

interface Connection {
  readonly nodes?: readonly unknown[];
}

/** A later page is appended, and a first page starts the list again. */
const paged: FieldPolicy<Connection> = {
  keyArgs: (args) => Object.keys(args ?? {}).filter((name) => name !== 'after'),
  merge: (known, page, { args }) =>
    args?.after && known?.nodes && page.nodes
      ? { ...page, nodes: [...known.nodes, ...page.nodes] }
      : { ...known, ...page },
};

const connections = (...names: string[]) => ({
  fields: Object.fromEntries(names.map((name) => [name, paged])),
});

export function createCache(): InMemoryCache {
  // These have no id, and each query may ask for other fields of them.
  const whole = { merge: true };
  return new InMemoryCache({
    typePolicies: {
      Organization: connections(
        'activity',
        'apiKeys',
        'auditLog',
        'invitations',
        'ledger',
        'members',
        'projects',
        'shareLinks',
      ),
      Project: connections('comparisons', 'jobs', 'orderRuns', 'sweeps'),
      StockItem: connections('movements'),
      LayoutMeasures: whole,
      LineCounts: whole,
      PhysicalSheet: whole,
      // The list of runs reads few fields of these, under an alias, and must not replace what the overview has read.
      OrderRun: { fields: { materials: { keyArgs: (_, { field }) => field?.alias?.value ?? 'materials' } } },
      PriceList: whole,
      Quote: whole,
      Service: whole,
    },
  });
}
