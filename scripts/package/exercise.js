// Uses an installed Offcut as its manual says, through every part that needs a file beside the code.
// A `place` is `{ command, cwd, env }`, with `uid` and `gid` to act as another user. Each function throws on a fault.
import assert from 'node:assert/strict';
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { ROOT } from '../workspaces.js';

const PATIENCE_MS = 100_000;

export async function run({ command: _, ...options }, program, args, timeout = PATIENCE_MS) {
  return promisify(execFile)(program, args, { ...options, timeout }).catch((error) => {
    throw new Error(`${error.message}${error.stdout}`);
  });
}

const offcut = (place, line) => run(place, place.command, line.split(' '));
const textOf = (place, name) => readFileSync(join(place.cwd, name), 'latin1');

/** Threads, the WebAssembly kernel and the report's fonts; then a published method's thread, and HiGHS. */
export async function nest(place) {
  cpSync(join(ROOT, 'examples/fan-housing'), join(place.cwd, 'order'), { recursive: true });
  const files = '--save-job job.json --out layout.json --out nest.dxf --out report.pdf';
  await offcut(
    place,
    `nest order --sheet 2000x1000 --spacing 4 --mark BEND --steps 20000 --threads 2 ${files}`,
  );
  await offcut(place, 'verify job.json layout.json');
  assert.match(textOf(place, 'nest.dxf'), /ENTITIES/);
  assert.match(textOf(place, 'report.pdf'), /^%PDF.*DejaVuSans/s);

  // The DWG reader finds its library by a path of its own.
  const { dwgPlate } = await import('@offcut/formats/dwg-samples');
  writeFileSync(join(place.cwd, 'plate.dwg'), dwgPlate());
  await offcut(place, 'inspect plate.dwg');

  const gussets = 'order/gusset.dxf --quantity 40 --sheet 600x400';
  await offcut(place, `nest ${gussets} --strategy rectangles --steps 20000 --threads 1 --out cover.json`);
  assert.deepEqual(JSON.parse(textOf(place, 'cover.json')).unplaced, []);
}

async function get(url, headers) {
  const response = await fetch(url, { headers, signal: AbortSignal.timeout(PATIENCE_MS) });
  assert.equal(response.status, 200, `${url} answered ${response.status}`);
  return response.text();
}

async function browse(url) {
  assert.match(await get(`${url}/`), /Offcut/);
  const page = await get(`${url}/sign-in`);
  assert.match(page, /type="password"/);
  for (const kind of ['js', 'css']) await get(url + page.match(`/_next/static/[^"]+\\.${kind}`)[0]);
  assert.match(await get(`${url}/api/auth/providers`), /credentials/);
}

/** The sample is read from the examples by the sandbox's process, and solved by the worker's. */
async function runSample(url, { organizationId, apiKey }) {
  const headers = { authorization: `Bearer ${apiKey}`, 'content-type': 'application/json' };
  const ask = async (query, id) => {
    const body = JSON.stringify({ query, variables: { id } });
    const { data, errors } = await (await fetch(`${url}/graphql`, { method: 'POST', headers, body })).json();
    const [answer] = Object.values(data ?? {});
    assert.deepEqual(errors ?? answer.userErrors ?? [], []);
    return answer;
  };
  const { project } = await ask(
    `mutation ($id: ID!) { sampleProjectCreate(input: { organizationId: $id, kind: SHEET_METAL }) {
      project { id } userErrors { message } } }`,
    organizationId,
  );
  let { job } = await ask(
    `mutation ($id: ID!) { jobSubmit(input: { projectId: $id, seconds: 1 }) {
      job { id status } userErrors { message } } }`,
    project.id,
  );
  const deadline = Date.now() + PATIENCE_MS;
  while (['QUEUED', 'RUNNING'].includes(job.status) && Date.now() < deadline) {
    await sleep(250);
    job = await ask('query ($id: ID!) { job(id: $id) { id status layout { id } } }', job.id);
  }
  assert.equal(job.status, 'SUCCEEDED');
  assert.match(await get(`${url}/api/layouts/${job.layout.id}/download?format=pdf`, headers), /^%PDF/);
}

/** Postgres from npm, the migrations, the web app, and a job from its submission to its report. */
export async function serve(place) {
  const { command, ...options } = { ...place, env: { ...place.env, OFFCUT_POSTGRES_BIN: 'npm' } };
  const server = spawn(command, ['serve', '--port', '0'], { ...options, timeout: 3 * PATIENCE_MS });
  const ended = once(server, 'close');
  let complaints = '';
  server.stderr.on('data', (text) => {
    complaints += text;
  });
  try {
    const url = await new Promise((resolve, reject) => {
      ended.then(() => reject(new Error(`offcut serve ended early: ${complaints}`)), reject);
      createInterface(server.stdout).on('line', (line) => {
        const [, address] = /ready at (http\S+)/.exec(line) ?? [];
        if (address) resolve(address);
      });
    });
    await browse(url);
    const create = 'admin org-create Trial --owner owner@example.com --credit 1000 --json';
    await runSample(url, JSON.parse((await offcut({ command, ...options }, create)).stdout));
  } finally {
    server.kill();
    await ended;
  }
  assert.equal(server.exitCode, 0, complaints);
}

/** The manual's example, as strict TypeScript, and beside it two uses that only real types refuse and allow. */
export async function importLibrary(place) {
  const [, example] = /```ts\n(.*?)```/s.exec(readFileSync(join(ROOT, 'docs/library.md'), 'utf8'));
  const typed = `
    import { solve } from 'offcut';
    import { planCuts } from 'offcut/formats';
    import { shapeArea } from 'offcut/geometry';
    import { parseJob } from 'offcut/model';
    import { strategyNames } from 'offcut/solver';
    console.log([planCuts, shapeArea, strategyNames].length);
    // @ts-expect-error
    export const wrong = () => solve(parseJob({}), { seconds: 'ten' });
    // @ts-expect-error
    export const deep = async () => (await solve(parseJob({}))).layout.sheets[0].placements[0].z;`;
  writeFileSync(join(place.cwd, 'example.mts'), example);
  writeFileSync(join(place.cwd, 'typed.mts'), typed);
  cpSync(join(ROOT, 'examples/fan-housing/gusset.dxf'), join(place.cwd, 'gusset.dxf'));
  const tsc = join(place.cwd, 'node_modules/typescript/bin/tsc');
  const flags = '--strict --module nodenext --target es2023 --types node example.mts typed.mts';
  await run(place, process.execPath, [tsc, ...flags.split(' ')]);
  await run(place, process.execPath, ['typed.mjs']);
  const { stdout } = await run(place, process.execPath, ['example.mjs']);
  assert.match(stdout, /^40 parts placed/m);
  assert.match(textOf(place, 'gussets.dxf'), /ENTITIES/);
}
