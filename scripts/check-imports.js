// Keeps the packages' imports to the architecture. Usage: node scripts/check-imports.js [repository]
// Cycles between files are Biome's to find.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { init, parse } from 'es-module-lexer';

const SCOPE = '@offcut/';

/** Which of our packages each may import. */
const ARROWS = new Map([
  ['geometry', []],
  ['model', ['geometry']],
  ['solver', ['model', 'geometry']],
  ['formats', ['model', 'geometry']],
  ['runtime', []],
  ['db', []],
  ['billing', ['db', 'runtime']],
  ['queue', ['billing', 'db', 'model', 'runtime']],
  ['worker', ['solver', 'model', 'queue', 'billing', 'db', 'runtime']],
  ['api', ['solver', 'formats', 'model', 'geometry', 'queue', 'billing', 'db', 'runtime']],
  ['web', ['model', 'geometry']],
  ['cli', ['solver', 'formats', 'model', 'geometry', 'api', 'worker', 'queue', 'billing', 'db', 'runtime']],
  ['bench', ['solver', 'formats', 'model', 'billing', 'db', 'runtime']],
]);

/** Entry points that a package offers beside its name. */
const SECOND_ENTRIES = new Set(['@offcut/formats/on-demand']);

const GENERATED = new Set(['node_modules', 'dist', 'fixtures', 'generated']);

const readManifest = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
const isInside = (path, folder) => path === folder || path.startsWith(folder + sep);

function workspaceFolders(root) {
  const childrenOf = (folder) =>
    existsSync(folder) ? readdirSync(folder).map((name) => join(folder, name)) : [];
  return readManifest(root)
    .workspaces.flatMap((entry) =>
      entry.endsWith('/*') ? childrenOf(join(root, dirname(entry))) : join(root, entry),
    )
    .filter((folder) => existsSync(join(folder, 'package.json')));
}

function sourceFiles(folder) {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    if (GENERATED.has(entry.name) || entry.name.startsWith('.')) return [];
    if (entry.isDirectory()) return sourceFiles(join(folder, entry.name));
    return /\.[cm]?[jt]s$/.test(entry.name) ? [join(folder, entry.name)] : [];
  });
}

/** An import whose name is only known at run time cannot be checked, and is left out. */
function importsOf(file) {
  const text = readFileSync(file, 'utf8');
  return parse(text, file)[0]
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
  if (name.startsWith(SCOPE) && name !== specifier && !SECOND_ENTRIES.has(specifier))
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

function* violations(root, folder) {
  const manifest = readManifest(folder);
  const owner = {
    folder,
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
const root = resolve(process.argv[2] ?? fileURLToPath(new URL('..', import.meta.url)));
const found = workspaceFolders(root).flatMap((folder) => [...violations(root, folder)]);
for (const violation of found) console.error(violation);
if (found.length > 0) process.exitCode = 1;
