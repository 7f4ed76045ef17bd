export interface WithSearchParams {
  readonly searchParams: Promise<Record<string, string | string[] | undefined>>;
}

/** A page's query string. Of a name that is given twice, the first value counts. */
export async function queryOf({ searchParams }: WithSearchParams): Promise<Partial<Record<string, string>>> {
  return Object.fromEntries(
    Object.entries(await searchParams).map(([name, value]) => [name, [value].flat()[0]]),
  );
}
