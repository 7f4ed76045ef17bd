function project(organizationId: string, projectId: string) {
  const parts = `/o/${organizationId}/projects/${projectId}`;
  return {
    parts,
    stock: `${parts}/stock`,
    nest: `${parts}/nest`,
    order: `${parts}/order`,
    orderRun: (groupId: string) => `${parts}/order?run=${groupId}`,
    runs: `${parts}/runs`,
    run: (jobId: string) => `${parts}/runs/${jobId}`,
    cutting: `${parts}/cutting`,
    /** Sheets are numbered through the whole layout, from 1. */
    sheet: (layoutId: string, number: number) => `${parts}/cutting/${layoutId}/${number}`,
    comparisons: `${parts}/comparisons`,
    comparison: (comparisonId: string) => `${parts}/comparisons/${comparisonId}`,
    blank: `${parts}/blank`,
    sweeps: `${parts}/sweeps`,
    sweep: (sweepId: string) => `${parts}/sweeps/${sweepId}`,
  };
}

const below = (page: string) => (organizationId: string) => `/o/${organizationId}${page}`;

export const paths = {
  /** Leads to the organization that was open last. */
  app: '/app',
  account: '/account',
  signIn: (callbackUrl?: string) =>
    callbackUrl ? `/sign-in?${new URLSearchParams({ callbackUrl })}` : '/sign-in',
  /** What a part's label carries. It leads to the sheet's page in its project. */
  sheet: (layoutId: string, number: number) => `/sheet/${layoutId}/${number}`,
  projects: below(''),
  project,
  library: below('/stock'),
  stockItem: (organizationId: string, id: string) => `/o/${organizationId}/stock/${id}`,
  materials: below('/materials'),
  runs: below('/runs'),
  team: below('/team'),
  billing: below('/billing'),
  settings: below('/settings'),
  readingRules: below('/reading-rules'),
  shareLinks: below('/share-links'),
  apiKeys: below('/api-keys'),
  auditLog: below('/audit-log'),
};

export type ProjectPaths = ReturnType<typeof project>;
