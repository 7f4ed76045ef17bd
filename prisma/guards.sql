-- What Prisma's schema cannot say. This is the end of the first migration.

-- Queries for an organization run as this role. Roles belong to the server, so it may exist already.
DO $$
BEGIN
  IF NOT EXISTS (SELECT FROM pg_roles WHERE rolname = 'offcut_tenant') THEN
    CREATE ROLE offcut_tenant NOLOGIN;
  END IF;
EXCEPTION WHEN duplicate_object OR unique_violation THEN NULL;
END $$;

DO $$
BEGIN
  IF NOT pg_has_role('offcut_tenant',
      CASE WHEN current_setting('server_version_num')::int >= 160000 THEN 'SET' ELSE 'MEMBER' END) THEN
    GRANT offcut_tenant TO CURRENT_USER;
  END IF;
  EXECUTE format('GRANT USAGE ON SCHEMA %I TO offcut_tenant', current_schema());
END $$;

CREATE FUNCTION offcut_organization() RETURNS text LANGUAGE sql STABLE
  RETURN current_setting('offcut.organization', true);

-- Walls in each table that has an "organizationId" and no wall yet. Every migration ends by calling it.
CREATE PROCEDURE offcut_wall_in_tables() LANGUAGE plpgsql AS $$
DECLARE
  name regclass;
BEGIN
  FOR name IN
    SELECT c.oid FROM pg_class c JOIN pg_attribute a ON a.attrelid = c.oid
    WHERE c.relnamespace = current_schema()::regnamespace AND c.relkind = 'r'
      AND a.attname = 'organizationId' AND NOT c.relrowsecurity
  LOOP
    EXECUTE format('ALTER TABLE %s ENABLE ROW LEVEL SECURITY', name);
    EXECUTE format('CREATE POLICY own_rows ON %s USING ("organizationId" = offcut_organization())', name);
    EXECUTE format('GRANT SELECT, INSERT, UPDATE, DELETE ON %s TO offcut_tenant', name);
  END LOOP;
END $$;

CALL offcut_wall_in_tables();
REVOKE UPDATE, DELETE ON "LedgerEntry", "AuditEvent", "JobInput" FROM offcut_tenant;

ALTER TABLE "Organization" ENABLE ROW LEVEL SECURITY;
CREATE POLICY own_row ON "Organization" USING (id = offcut_organization());
GRANT SELECT, INSERT, UPDATE, DELETE ON "Organization" TO offcut_tenant;

ALTER TABLE "User" ENABLE ROW LEVEL SECURITY;
CREATE POLICY members ON "User" USING (
  EXISTS (SELECT FROM "Membership" m WHERE m."userId" = "User".id AND m."organizationId" = offcut_organization())
);
GRANT SELECT ON "User" TO offcut_tenant;

CREATE FUNCTION offcut_refuse() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  RAISE EXCEPTION '%', TG_ARGV[0];
END $$;

CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON "LedgerEntry"
  FOR EACH STATEMENT EXECUTE FUNCTION offcut_refuse('The ledger is append-only. Add an entry that corrects it.');

CREATE TRIGGER holds_reservation BEFORE DELETE ON "Job" FOR EACH ROW WHEN (OLD.status IN ('QUEUED', 'RUNNING'))
  EXECUTE FUNCTION offcut_refuse('An unfinished job holds a reservation. Cancel it before deleting it.');

ALTER TABLE "Job" ADD CONSTRAINT charge_within_quote CHECK ("chargeCents" BETWEEN 0 AND "quoteCents");

ALTER TABLE "LedgerEntry" ADD CONSTRAINT sign_fits_kind CHECK (
  CASE
    WHEN kind IN ('RESERVATION', 'CHARGE', 'REFUND') THEN "amountCents" <= 0
    WHEN kind = 'GRANT' THEN true
    ELSE "amountCents" >= 0
  END
);
