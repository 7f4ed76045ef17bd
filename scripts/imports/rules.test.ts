import { spawnSync } from 'node:child_process';
import {
  copyFileSync,
  mkdirSync,
  mkdtempSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { ROOT } from '../workspaces.js';

const CRUISER = join(ROOT, 'node_modules/dependency-cruiser/bin/dependency-cruise.mjs');
const RULES = join(ROOT, 'scripts/imports/rules.js');
const PACKAGES = { geometry: [], model: ['@offcut/geometry', 'zod'], solver: ['@offcut/model'], cam: [] };

const manifest = (name: string, dependencies: string[] = []): string =>
  JSON.stringify({
    name: `@offcut/${name}`,
    exports: { '.': { '@offcut/source': './src/index.ts' } },
    dependencies: Object.fromEntries(dependencies.map((dependency) => [dependency, '*'])),
  });

/** Files under `packages/` that break no rule. */
const SOUND = {
  'model/src/job.ts': `
    import * as z from 'zod';
    import type { Ring } from '@offcut/geometry';
    // import { solve } from '@offcut/solver';
    const example = ["import '@offcut/solver'", 1n];`,
  'model/src/job.test.ts': "import 'node:fs'; import 'vitest';",
  'model/src/view.tsx': "import 'zod';\nexport const view = <p>It's an import from 'here'</p>;",
  'solver/assembly/index.ts': "export { move } from './move';",
  'solver/assembly/move.ts': '',
  'solver/src/run/budget.ts': "import 'node:os';",
  'solver/src/strategies/strategy.ts': "import '../run/budget.ts';",
  'solver/src/strategies/list.ts': "import('../engine/engine.ts'); import('../published/neat.ts');",
  'solver/src/engine/engine.ts': "import '../strategies/strategy.ts';",
  'solver/src/published/neat.ts': "import '../strategies/strategy.ts';",
  'solver/src/published/neat.test.ts': "import '../engine/engine.ts';",
  'solver/src/back.ts': "export type { A } from './cycle.ts';",
  'solver/src/lazy-back.ts': "await import('./lazy-cycle.ts');",
  'solver/src/inline-back.ts': "import './inline-cycle.ts';",
};

/** Each is a file of its own, with the rule that it breaks. */
const FAULTS = [
  ['model/src/a.ts', "import { solve } from '@offcut/solver';", 'listed-dependencies'],
  ['model/src/b.ts', "import type { Budget } from '@offcut/solver';", 'listed-dependencies'],
  ['model/src/c.ts', "const solver = await import('@offcut/solver');", 'listed-dependencies'],
  ['model/src/d.tsx', "import { solve } from '@offcut/solver';\n<p>it's</p>;", 'listed-dependencies'],
  ['model/src/e.ts', "type A = Promise<typeof import('@offcut/solver')>;", 'listed-dependencies'],
  ['model/src/f.test.ts', "import '@offcut/solver';", 'listed-dependencies'],
  ['model/src/g.ts', "import 'earcut';", 'listed-dependencies'],
  ['geometry/src/a.ts', "export * from '@offcut/model';", 'listed-dependencies'],
  ['solver/src/a.ts', "import '@offcut/geometry';", 'listed-dependencies'],
  ['model/src/h.ts', "import 'vitest';", 'shipped-dependencies'],
  ['model/src/i.ts', "import '../../geometry/src/index.ts';", 'by-name'],
  ['model/src/j.ts', "import '../../../node_modules/zod/index.js';", 'by-name'],
  ['model/src/l.ts', "import '@offcut/geometry/src/index.ts';", 'entry-points'],
  ['model/src/m.ts', "import 'not-installed';", 'entry-points'],
  ['solver/assembly/a.ts', "import '../src/run/budget.ts';", 'assembly-alone'],
  ['solver/assembly/b.ts', "import '@offcut/model';", 'assembly-alone'],
  ['cam/src/a.ts', "import 'node:fs';", 'no-node-api'],
  ['geometry/src/b.ts', "import 'path';", 'no-node-api'],
  ['solver/src/cycle.ts', "import type { B } from './back.ts';", 'no-cycles'],
  ['solver/src/lazy-cycle.ts', "import type { B } from './lazy-back.ts';", 'no-cycles'],
  ['solver/src/inline-cycle.ts', "type B = import('./inline-back.ts').B;", 'no-cycles'],
  ['solver/src/published/a.ts', "import type { A } from '../engine/engine.ts';", 'engine-by-list'],
  ['solver/src/strategies/a.ts', "import '../engine/engine.ts';", 'engine-by-list'],
  ['solver/src/packers/a.ts', "import '../engine/engine.ts';", 'engine-by-list'],
  ['solver/src/engine/a.ts', "import '../published/neat.ts';", 'published-by-list'],
  ['solver/src/problem/a.ts', "import '../published/neat.ts';", 'published-by-list'],
  ['solver/src/run/b.ts', "import '../strategies/strategy.ts';", 'below-strategies'],
  ['solver/src/problem/b.ts', "import '../strategies/strategy.ts';", 'below-strategies'],
  ['solver/src/packers/b.ts', "import '../strategies/strategy.ts';", 'below-strategies'],
];

/** Runs the rules on a repository that has these files under `packages/`. */
function cruise(files: Record<string, string>, output = 'err') {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'offcut-imports-')));
  const write = (file: string, text: string): void => {
    mkdirSync(dirname(join(root, file)), { recursive: true });
    writeFileSync(join(root, file), text);
  };
  write('package.json', JSON.stringify({ workspaces: ['packages/*'], devDependencies: { vitest: '*' } }));
  for (const name of ['zod', 'earcut', 'vitest']) write(`node_modules/${name}/index.js`, '');
  mkdirSync(join(root, 'node_modules/@offcut'));
  for (const [name, dependencies] of Object.entries(PACKAGES)) {
    write(`packages/${name}/package.json`, manifest(name, dependencies));
    write(`packages/${name}/src/index.ts`, '');
    symlinkSync(join(root, 'packages', name), join(root, 'node_modules/@offcut', name), 'junction');
  }
  for (const [file, text] of Object.entries(files)) write(`packages/${file}`, text);
  const words = [CRUISER, '--config', RULES, '--output-type', output, 'packages'];
  const outcome = spawnSync(process.execPath, words, { cwd: root, encoding: 'utf8' });
  rmSync(root, { recursive: true });
  return outcome;
}

let broken: Map<string, string[]>;
beforeAll(() => {
  const { modules } = JSON.parse(cruise({ ...SOUND, ...Object.fromEntries(FAULTS) }, 'json').stdout);
  const rulesOf = ({ dependencies }) =>
    dependencies.flatMap(({ rules = [] }) => rules.map(({ name }) => name));
  broken = new Map(modules.map((module) => [module.source.replace('packages/', ''), rulesOf(module)]));
});

test.each(FAULTS)('%s, which holds %j, breaks %s', (file, _, name) => {
  expect(broken.get(file)).toEqual([name]);
});

test('imports that follow the rules pass, and comments and strings do not count', () => {
  for (const file of Object.keys(SOUND))
    expect([file, broken.get(file)]).toEqual([file, file.endsWith('back.ts') ? ['no-cycles'] : []]);
});

test.each([
  ['cam/src/a.ts', "import 'node:fs';", 'no-node-api: packages/cam/src/a.ts'],
  ['geometry/package.json', manifest('geometry', ['@offcut/model']), 'depends on @offcut/model'],
  ['extras/package.json', manifest('extras'), 'Add @offcut/extras to ARROWS'],
])('the check fails when %s holds %j', (file, text, complaint) => {
  const { status, stdout, stderr } = cruise({ [file]: text });
  expect([status, stdout + stderr]).toEqual([1, expect.stringContaining(complaint)]);
});

// dependency-cruiser sees where an import leads, and not how it is written.
test.each(['/packages/model/src/job.ts', 'file:///packages/model/src/job.ts'])('Biome refuses %s', (path) => {
  const cwd = mkdtempSync(join(tmpdir(), 'offcut-imports-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  copyFileSync(join(ROOT, 'biome.json'), join(cwd, 'biome.json'));
  writeFileSync(join(cwd, 'a.ts'), `import { job } from '${path}';\njob();`);
  const words = [join(ROOT, 'node_modules/@biomejs/biome/bin/biome'), 'lint', '--vcs-enabled=false', 'a.ts'];
  expect(spawnSync(process.execPath, words, { cwd, encoding: 'utf8' }).stderr).toContain(
    'noRestrictedImports',
  );
});
