// What a job, a subscriber and a stored result cost, apart from the search.

import { setTimeout as sleep } from 'node:timers/promises';
import type { Database } from '@offcut/db';
import { sum } from 'es-toolkit/math/sum';
import { isEnd } from './client.ts';
import { type Cluster, startCluster } from './cluster.ts';
import { type Customer, createCustomer, ORDER } from './customers.ts';
import type { Program } from './program.ts';
import { withScratch } from './scratch.ts';
import { childrenOf, cpuMs, residentBytes } from './usage.ts';
import { need } from './waiting.ts';

const [SHORT_JOBS, LONG_JOBS, WATCHED_JOBS] = [40, 4, 4];
const SUBSCRIBERS = 1000;
const IDLE_SECONDS = 10;
const JOB_TABLES = ['Job', 'JobInput', 'JobRun', 'JobSample', 'Layout', 'LedgerEntry', 'AuditEvent'];
const SETTINGS = { OFFCUT_WORKER_SLOTS: '1', OFFCUT_WORKER_THREADS: '1', OFFCUT_SOLVER_NICENESS: '0' };

type Row = readonly [what: string, figure: string];

const pidsOf = (programs: readonly Program[]): number[] => programs.flatMap(({ pid }) => pid ?? []);
const shown = (values: readonly number[]): string =>
  values.map((value) => Number(value.toPrecision(2)).toLocaleString('en')).join(', ');

/** The CPU milliseconds of the APIs, the workers without their solvers, and Postgres. */
async function cpuDuring({ apis, workers, postgres }: Cluster, work: () => Promise<unknown>) {
  const read = (): number[] => [
    sum(pidsOf(apis).map((pid) => cpuMs(pid, true))),
    sum(pidsOf(workers).map((pid) => cpuMs(pid, false))),
    cpuMs(postgres.pid, true),
  ];
  const [before, startedAt] = [read(), performance.now()];
  await work();
  return {
    used: read().map((ms, index) => ms - before[index]),
    seconds: (performance.now() - startedAt) / 1000,
  };
}

function memoryOf({ apis, workers }: Cluster): string {
  const groups = [apis, workers].map(pidsOf).flatMap((pids) => [pids, pids.flatMap(childrenOf)]);
  return shown(groups.map((pids) => sum(pids.map(residentBytes)) / 2e6));
}

/** Rewritten first, so that the dead rows which Postgres would reuse are not counted. */
async function storedBytes(db: Database): Promise<number[]> {
  const sizes: number[] = [];
  for (const table of JOB_TABLES) {
    await db.system.$executeRawUnsafe(`VACUUM FULL "${table}"`);
    const [{ bytes }] = await db.system.$queryRaw<{ bytes: number }[]>`
      SELECT pg_total_relation_size(quote_ident(${table})::regclass)::float8 AS bytes`;
    sizes.push(bytes);
  }
  return sizes;
}

async function connectionsOf(db: Database): Promise<string> {
  const groups = await db.system.$queryRaw<{ name: string; count: number }[]>`
    SELECT application_name::text AS name, count(*)::int FROM pg_stat_activity
    WHERE application_name LIKE 'offcut%' GROUP BY 1 ORDER BY 1`;
  return groups.map(({ name, count }) => `${name} ${count}`).join(', ');
}

/** A customer with subscribers on one API process, whose jobs keep both workers busy and never wait. */
class Watched {
  events = 0;
  private readonly ends = new Map<string, number>();
  private readonly closers: (() => unknown)[] = [];
  private failure: unknown;

  constructor(private readonly customer: Customer) {}

  async subscribe(count: number): Promise<void> {
    for (let index = 0; index < count; index++) {
      const watching = this.customer.clients[0].watch(
        false,
        ({ job, status }) => {
          this.events++;
          if (isEnd(status)) this.ends.set(job.id, (this.ends.get(job.id) ?? 0) + 1);
        },
        (error) => {
          this.failure ??= error;
        },
      );
      this.closers.push(await watching);
    }
  }

  async run(jobs: number, seconds: number): Promise<void> {
    const { clients, projectId } = this.customer;
    const lanes = clients.map(async (client) => {
      for (let index = 0; index < jobs / clients.length; index++) {
        const id = await client.submit({ projectId, document: ORDER, seconds });
        await need('a job to end', () => this.failure || this.ends.get(id) === this.closers.length);
      }
    });
    await Promise.all(lanes);
    if (this.failure) throw new Error(`A subscription failed: ${JSON.stringify(this.failure)}`);
  }

  close(): Promise<unknown> {
    return Promise.all(this.closers.map((close) => close()));
  }
}

async function measure(cluster: Cluster): Promise<Row[]> {
  const { db, apis } = cluster;
  const shop = new Watched(await createCustomer(db, 'shop', apis));
  await shop.subscribe(1);
  await shop.run(10, 1);
  const idle = await cpuDuring(cluster, () => sleep(IDLE_SECONDS * 1000));
  const idleRates = idle.used.map((ms) => ms / idle.seconds);
  const rows: Row[] = [
    ['Idle CPU ms a second: both APIs, both workers, Postgres', shown(idleRates)],
    ['Memory in MB after 10 jobs: an API, its sandbox, a worker, its solver', memoryOf(cluster)],
  ];
  const cost = async (watched: Watched, jobs: number, seconds: number) => {
    const before = watched.events;
    const spent = await cpuDuring(cluster, () => watched.run(jobs, seconds));
    const cpu = spent.used.map((ms, index) => (ms - idleRates[index] * spent.seconds) / jobs);
    return { cpu, events: (watched.events - before) / jobs };
  };

  const emptier = await storedBytes(db);
  const short = await cost(shop, SHORT_JOBS, 1);
  const stored = (await storedBytes(db)).map((bytes, index) => (bytes - emptier[index]) / SHORT_JOBS);
  const long = await cost(shop, LONG_JOBS, 10);
  await shop.close();
  rows.push(
    ['CPU ms above idle for a job of 1 s: API, worker, Postgres', shown(short.cpu)],
    ['The same for a job of 10 s', shown(long.cpu)],
    ['Events for a job of 1 s, and of 10 s', shown([short.events, long.events])],
    ['Memory in MB after 54 jobs', memoryOf(cluster)],
    ['Database bytes for a finished job of 1 s, with indexes', shown([sum(stored)])],
    [`Of those, in ${JOB_TABLES.join(', ')}`, shown(stored)],
  );

  const crowd = new Watched(await createCustomer(db, 'crowd', apis));
  const [watchedApi] = pidsOf(apis);
  const bytesBefore = residentBytes(watchedApi);
  await crowd.subscribe(SUBSCRIBERS);
  const crowded = await cost(crowd, WATCHED_JOBS, 1);
  rows.push(
    [
      'API memory in kB for a subscriber',
      shown([(residentBytes(watchedApi) - bytesBefore) / SUBSCRIBERS / 1000]),
    ],
    [
      'API CPU ms for an event delivered without its preview',
      shown([(crowded.cpu[0] - short.cpu[0]) / crowded.events]),
    ],
    ['Connections open at the end, by name', await connectionsOf(db)],
  );
  await crowd.close();
  return rows;
}

export function measureCosts(env: NodeJS.ProcessEnv): Promise<Row[]> {
  if (process.platform !== 'linux') throw new Error('The costs are read from /proc, which only Linux has.');
  return withScratch(async (scratch) => measure(await startCluster(scratch, { ...SETTINGS, ...env })));
}
