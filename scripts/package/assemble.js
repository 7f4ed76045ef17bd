// Copies a built checkout into the npm package's one folder. Every file keeps its place in the tree, so the paths
// to threads, WebAssembly, migrations and examples stay true. Only imports of our own packages are changed.
import {
  copyFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { buildSync } from 'esbuild';
import { entryPointsOf, ROOT, withDependencies } from '../workspaces.js';
import { shippedWorkspaces } from './shipped.js';

const DATA = ['prisma/migrations', 'examples'];
const WEB = join(ROOT, 'apps/web');
/** What `next build` leaves for itself and for other tools. */
const BUILD_ONLY = /^(cache|build|dev|diagnostics|turbopack|types)\/|^trace|\.(map|nft\.json)$/;

const slashed = (path) => path.replaceAll(sep, '/');

function filesIn(folder) {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) =>
    entry.isDirectory() ? filesIn(join(folder, entry.name)) : join(folder, entry.name),
  );
}

/** `entries` gives the built file for each name that can be imported. */
function withRelativeImports(file, entries) {
  return readFileSync(file, 'utf8')
    .replace(/^\/\/# sourceMappingURL=.*$/m, '')
    .replace(/(?<=['"])@offcut\/[\w/-]+(?=['"])/g, (name) => {
      if (!entries.has(name)) throw new Error(`${file} imports ${name}, which the package does not hold.`);
      return `./${slashed(relative(dirname(file), entries.get(name)))}`.replace('./../', '../');
    });
}

function copyWorkspaces(placeOf) {
  const workspaces = shippedWorkspaces();
  const typed = withDependencies(workspaces, '@offcut/library');
  const entries = new Map(workspaces.flatMap(entryPointsOf).map(({ name, built }) => [name, built]));
  for (const workspace of workspaces) {
    const { name, version, type } = workspace.manifest;
    writeFileSync(placeOf(join(workspace.folder, 'package.json')), JSON.stringify({ name, version, type }));
    const folders = ['bin', 'dist'].map((child) => join(workspace.folder, child));
    for (const file of folders.filter((folder) => existsSync(folder)).flatMap(filesIn)) {
      if (file.endsWith('.map') || (file.endsWith('.d.ts') && !typed.includes(workspace))) continue;
      if (/\.[jt]s$/.test(file)) writeFileSync(placeOf(file), withRelativeImports(file, entries));
      else copyFileSync(file, placeOf(file));
    }
  }
}

function copyWebApp(placeOf) {
  const build = join(WEB, '.next');
  for (const file of filesIn(build)) {
    if (!BUILD_ONLY.test(slashed(relative(build, file)))) copyFileSync(file, placeOf(file));
  }
  // As TypeScript, Next would need its compiler to read it at every start.
  buildSync({
    entryPoints: [join(WEB, 'next.config.ts')],
    outfile: placeOf(join(WEB, 'next.config.mjs')),
    bundle: true,
    packages: 'external',
    format: 'esm',
    platform: 'node',
  });
}

/** Replaces the folder `target`. */
export function assemble(target, { web = true } = {}) {
  const placeOf = (file) => {
    const place = join(target, relative(ROOT, file));
    mkdirSync(dirname(place), { recursive: true });
    return place;
  };
  rmSync(target, { recursive: true, force: true });
  copyWorkspaces(placeOf);
  if (web) copyWebApp(placeOf);
  for (const file of DATA.flatMap((folder) => filesIn(join(ROOT, folder)))) copyFileSync(file, placeOf(file));
}
