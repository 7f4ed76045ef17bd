// The direction of imports, for dependency-cruiser. An import of a type counts like any other.
import { relative, sep } from 'node:path';
import { readManifest, SCOPE, workspacesOf } from '../workspaces.js';
import './swc.js';

/** Which of our packages each may import. */
const ARROWS = new Map([
  ['geometry', []],
  ['model', ['geometry']],
  ['solver', ['model', 'geometry']],
  ['cam', ['model', 'geometry']],
  ['planning', ['cam', 'model', 'geometry']],
  ['formats', ['planning', 'cam', 'model', 'geometry']],
  ['library', ['planning', 'solver', 'formats', 'model', 'geometry']],
  ['runtime', []],
  ['db', []],
  ['billing', ['db', 'runtime']],
  ['jobs', ['billing', 'db', 'model', 'runtime']],
  ['worker', ['solver', 'model', 'jobs', 'billing', 'db', 'runtime']],
  ['api', ['planning', 'solver', 'formats', 'model', 'geometry', 'jobs', 'billing', 'db', 'runtime']],
  ['web', ['planning', 'cam', 'model', 'geometry']],
  [
    'cli',
    [
      'planning',
      'solver',
      'formats',
      'model',
      'geometry',
      'api',
      'worker',
      'jobs',
      'billing',
      'db',
      'runtime',
    ],
  ],
  ['bench', ['planning', 'solver', 'formats', 'model', 'jobs', 'billing', 'db', 'runtime']],
]);

const TESTS = '\\.test(-d)?\\.ts$|/testing/';
const SOLVER = '^packages/solver/src';
const ROOT = process.cwd();

const rule = (name, comment, from, to) => ({ name, comment, severity: 'error', from, to });

const workspaces = workspacesOf(ROOT).map(({ folder, manifest }) => ({
  ...manifest,
  path: `^${relative(ROOT, folder).replaceAll(sep, '/')}/`,
}));
const pathOf = (name) => workspaces.find((each) => each.name === name)?.path ?? `(^|/)node_modules/${name}/`;

/** A workspace imports only what its package.json lists, and lists only the packages of its arrows. */
function rulesOf({ name, path, dependencies = {}, devDependencies }) {
  const arrows = ARROWS.get(name.replace(SCOPE, ''));
  if (!arrows) throw new Error(`Add ${name} to ARROWS in scripts/imports/rules.js.`);
  const all = { ...readManifest(ROOT).devDependencies, ...devDependencies, ...dependencies };
  const ours = arrows.join(', ') || 'none of our packages';
  for (const other of Object.keys(all))
    if (other.startsWith(SCOPE) && !arrows.includes(other.slice(SCOPE.length)))
      throw new Error(`${name} depends on ${other}, but may import ${ours}.`);
  const beyond = (listed) => ({
    pathNot: [path, ...Object.keys(listed).map(pathOf)],
    dependencyTypesNot: ['core', 'local'],
    couldNotResolve: false,
  });
  const advice = `${name} may import ${ours}, and only what its package.json lists.`;
  return [
    rule('listed-dependencies', advice, { path }, beyond(all)),
    rule(
      'shipped-dependencies',
      'What is shipped imports nothing of "devDependencies".',
      { path: `${path}(src|bin)/`, pathNot: TESTS },
      { ...beyond(dependencies), path: Object.keys(all).map(pathOf) },
    ),
    rule(
      'by-name',
      'A path stays in its package. Import another by its name.',
      { path },
      { dependencyTypes: ['local'], pathNot: `${path}(?!node_modules/)` },
    ),
  ];
}

export default {
  forbidden: [
    rule('no-cycles', 'Move what both files need into a third.', {}, { circular: true }),
    rule(
      'entry-points',
      'It is not installed, or is no entry point of its package.',
      { path: workspaces.map(({ path }) => path) },
      { couldNotResolve: true, pathNot: '(^|/)generated/' },
    ),
    ...workspaces.flatMap(rulesOf),
    rule(
      'assembly-alone',
      'AssemblyScript imports only itself.',
      { path: '^packages/solver/assembly/.*\\.ts$' },
      { pathNot: '^packages/solver/assembly/' },
    ),
    rule(
      'no-node-api',
      'These packages run in a browser too.',
      { path: '^packages/(planning|cam|model|geometry)/src/', pathNot: TESTS },
      { dependencyTypes: ['core'] },
    ),
    rule(
      'quick-start',
      'Its index loads 200 modules at every start of the command. Import the function from its own path.',
      { path: '^(packages/(formats|planning)|apps/cli)/src/', pathNot: TESTS },
      { path: '(^|/)node_modules/es-toolkit/dist/index\\.' },
    ),
    rule(
      'engine-by-list',
      'The engine is reached through the list of strategies, and by the benchmark through instruments.ts.',
      { path: SOLVER, pathNot: [`${SOLVER}/(engine/|strategies/list\\.ts|instruments\\.ts)`, TESTS] },
      { path: `${SOLVER}/engine/` },
    ),
    rule(
      'published-by-list',
      'The published methods are reached through the list of strategies.',
      { path: SOLVER, pathNot: [`${SOLVER}/(published/|strategies/list\\.ts)`, TESTS] },
      { path: `${SOLVER}/published/` },
    ),
    rule(
      'below-strategies',
      'What every strategy builds on knows of none.',
      { path: `${SOLVER}/(run|problem|packers)/`, pathNot: TESTS },
      { path: `${SOLVER}/strategies/` },
    ),
  ],
  options: {
    parser: 'swc',
    doNotFollow: 'node_modules|/(dist|generated)/',
    exclude: '^[^/]+/[^/]+/(\\.next|next-env)',
    enhancedResolveOptions: {
      exportsFields: ['exports'],
      conditionNames: ['@offcut/source', 'import', 'require', 'node', 'types', 'default'],
      mainFields: ['main', 'types'],
    },
  },
};
