// Keeps the packages' imports to the architecture. Usage: node scripts/check-imports.js [repository]
// Cycles between files are Biome's to find.
import { readdirSync, readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { init, parse } from 'es-module-lexer';
import { entryPointsOf, ROOT, readManifest, SCOPE, workspacesOf } from './workspaces.js';

/** Which of our packages each may import. */
const ARROWS = new Map([
  ['geometry', []],
  ['model', ['geometry']],
  ['solver', ['model', 'geometry']],
  ['cam', ['model', 'geometry']],
  ['formats', ['cam', 'model', 'geometry']],
  ['library', ['solver', 'formats', 'model', 'geometry']],
  ['runtime', []],
  ['db', []],
  ['billing', ['db', 'runtime']],
  ['jobs', ['billing', 'db', 'model', 'runtime']],
  ['worker', ['solver', 'model', 'jobs', 'billing', 'db', 'runtime']],
  ['api', ['solver', 'formats', 'model', 'geometry', 'jobs', 'billing', 'db', 'runtime']],
  ['web', ['cam', 'model', 'geometry']],
  ['cli', ['solver', 'formats', 'model', 'geometry', 'api', 'worker', 'jobs', 'billing', 'db', 'runtime']],
  ['bench', ['solver', 'formats', 'model', 'jobs', 'billing', 'db', 'runtime']],
]);

const GENERATED = new Set(['node_modules', 'dist', 'fixtures', 'generated']);

const isInside = (path, folder) => path === folder || path.startsWith(folder + sep);

function sourceFiles(folder) {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    if (GENERATED.has(entry.name) || entry.name.startsWith('.')) return [];
    if (entry.isDirectory()) return sourceFiles(join(folder, entry.name));
    return /\.[cm]?[jt]sx?$/.test(entry.name) ? [join(folder, entry.name)] : [];
  });
}

/** The lexer cannot read JSX. Biome keeps an import at the start of its line, in single quotes. */
function importsInJsx(text) {
  const pattern = /(?:^(?:import|export)\b[^;'=(]*\bfrom |^import |\bimport\()'([^']+)'/gm;
  return [...text.matchAll(pattern)].map(({ 1: specifier, index }) => ({ specifier, start: index }));
}

/** An import whose name is only known at run time cannot be checked, and is left out. */
function importsOf(file) {
  const text = readFileSync(file, 'utf8');
  return (file.endsWith('x') ? importsInJsx(text) : parse(text, file)[0])
    .filter(({ specifier }) => typeof specifier === 'string')
    .map(({ specifier, start }) => ({ specifier, line: text.slice(0, start).split('\n').length }));
}

function arrowProblem(owner, name) {
  if (!name.startsWith(SCOPE)) return undefined;
  const allowed = ARROWS.get(owner.name) ?? [];
  if (allowed.includes(name.slice(SCOPE.length))) return undefined;
  return `${owner.name} may import ${allowed.join(', ') || 'none of our packages'}`;
}

function packageProblem(owner, file, specifier) {
  const name = specifier.split('/', specifier.startsWith('@') ? 2 : 1).join('/');
  if (name.startsWith(SCOPE) && name !== specifier && !owner.entryPoints.has(specifier))
    return `it reaches into ${name}; import the package itself`;
  const isShipped = /^(src|bin)\//.test(file) && !/\.test\.ts$|\/testing\//.test(file);
  const declared = { ...owner.dependencies, ...(isShipped ? {} : owner.devDependencies) };
  const undeclared = Object.hasOwn(declared, name)
    ? undefined
    : `${name} is not among ${owner.name}'s dependencies`;
  return arrowProblem(owner, name) ?? undeclared;
}

/** `file` is relative to its package, with forward slashes. */
function importProblem(owner, file, specifier) {
  const isPath = specifier.startsWith('.') || isAbsolute(specifier) || specifier.startsWith('file:');
  const target = specifier.startsWith('.') ? resolve(owner.folder, dirname(file), specifier) : specifier;
  if (/^assembly\/.*\.ts$/.test(file)) {
    return isInside(target, join(owner.folder, 'assembly'))
      ? undefined
      : 'AssemblyScript imports only itself';
  }
  if (!isPath) return isBuiltin(specifier) ? undefined : packageProblem(owner, file, specifier);
  const isOwn = isInside(target, owner.folder) && !specifier.includes('node_modules');
  return isOwn ? undefined : 'the path leaves the package; import the other package by its name';
}

function* violations(root, { folder, manifest }, entryPoints) {
  const owner = {
    folder,
    entryPoints,
    name: manifest.name.replace(SCOPE, ''),
    dependencies: manifest.dependencies,
    devDependencies: { ...readManifest(root).devDependencies, ...manifest.devDependencies },
  };
  const shown = (path, from = root) => relative(from, path).replaceAll(sep, '/');
  const manifestName = shown(join(folder, 'package.json'));
  if (!ARROWS.has(owner.name))
    yield `${manifestName}: add ${owner.name} to ARROWS in scripts/check-imports.js`;
  for (const name of Object.keys({ ...manifest.dependencies, ...manifest.devDependencies })) {
    const problem = arrowProblem(owner, name);
    if (problem) yield `${manifestName}: depends on ${name}, but ${problem}`;
  }
  for (const file of sourceFiles(folder)) {
    for (const { specifier, line } of importsOf(file)) {
      const problem = importProblem(owner, shown(file, folder), specifier);
      if (problem) yield `${shown(file)}:${line}: imports '${specifier}', but ${problem}`;
    }
  }
}

await init();
const root = resolve(process.argv[2] ?? ROOT);
const workspaces = workspacesOf(root);
const entryPoints = new Set(workspaces.flatMap(entryPointsOf).map(({ name }) => name));
const found = workspaces.flatMap((workspace) => [...violations(root, workspace, entryPoints)]);
for (const violation of found) console.error(violation);
if (found.length > 0) process.exitCode = 1;
