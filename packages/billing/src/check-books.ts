import type { Database } from '@offcut/db';

/** Compares the ledger with every job and top-up, and describes each difference. There should be none. */
export async function checkBooks(db: Database): Promise<string[]> {
  const differences = await db.system.$queryRaw<{ problem: string }[]>`
    WITH entered AS (
      SELECT "jobId" AS id,
        coalesce(sum(-"amountCents") FILTER (WHERE kind <> 'CHARGE'), 0) AS held,
        coalesce(sum(-"amountCents") FILTER (WHERE kind = 'CHARGE'), 0) AS charged
      FROM "LedgerEntry" WHERE "jobId" IS NOT NULL GROUP BY 1
    ), jobs AS (
      SELECT id, coalesce(e.held, 0) AS held, coalesce(e.charged, 0) AS charged,
        CASE WHEN j.status IN ('QUEUED', 'RUNNING') THEN j."quoteCents" ELSE 0 END AS due_held,
        CASE WHEN j.status IS NULL THEN e.charged ELSE coalesce(j."chargeCents", 0) END AS due_charged
      FROM "Job" j FULL JOIN entered e USING (id)
    ), payments AS (
      SELECT t.id, coalesce(sum(e."amountCents"), 0) AS credited,
        CASE WHEN t.status = 'PAID' THEN t."amountCents" ELSE 0 END - t."refundedCents" AS due
      FROM "TopUp" t LEFT JOIN "LedgerEntry" e ON e.kind IN ('TOP_UP', 'REFUND') AND split_part(e.key, ':', 2) = t.id
      GROUP BY t.id
    )
    SELECT format('Job %s holds %s cents and should hold %s.', id, held, due_held) AS problem
      FROM jobs WHERE held <> due_held
    UNION ALL SELECT format('Job %s was charged %s cents and should be charged %s.', id, charged, due_charged)
      FROM jobs WHERE charged <> due_charged
    UNION ALL SELECT format('Top-up %s gave %s cents and should give %s.', id, credited, due)
      FROM payments WHERE credited <> due`;
  return differences.map(({ problem }) => problem);
}
