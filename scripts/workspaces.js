import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = resolve(fileURLToPath(new URL('..', import.meta.url)));
export const SCOPE = '@offcut/';

export const readManifest = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

/** Each workspace's `folder` and `manifest`. */
export function workspacesOf(root) {
  const childrenOf = (folder) =>
    existsSync(folder) ? readdirSync(folder).map((name) => join(folder, name)) : [];
  return readManifest(root)
    .workspaces.flatMap((entry) =>
      entry.endsWith('/*') ? childrenOf(join(root, dirname(entry))) : join(root, entry),
    )
    .filter((folder) => existsSync(join(folder, 'package.json')))
    .map((folder) => ({ folder, manifest: readManifest(folder) }));
}

/** What can be imported from a workspace: the `name` to import, with its `source` and `built` files. */
export function entryPointsOf({ folder, manifest }) {
  return Object.entries(manifest.exports ?? {}).map(([subpath, files]) => ({
    name: manifest.name + subpath.slice(1),
    source: join(folder, files['@offcut/source']),
    built: join(folder, files.default),
  }));
}

/** What users can import from the npm package, which holds the built tree in `dist`. Each is a workspace's entry point. */
export function packageEntryPoints() {
  const { name, exports } = readManifest(ROOT);
  const inner = workspacesOf(ROOT).flatMap(entryPointsOf);
  return Object.entries(exports)
    .filter(([, file]) => file.endsWith('.js'))
    .map(([subpath, file]) => {
      const entry = inner.find(({ built }) => built === join(ROOT, relative('dist', file)));
      if (!entry) throw new Error(`package.json exports ${file}, which is no workspace's entry point.`);
      return { ...entry, name: name + subpath.slice(1) };
    });
}

/** The named workspaces, and all of ours that they depend on. */
export function withDependencies(workspaces, ...names) {
  const found = new Set(names);
  for (const name of found) {
    const { manifest } = workspaces.find((workspace) => workspace.manifest.name === name);
    for (const other of Object.keys(manifest.dependencies ?? {}))
      if (other.startsWith(SCOPE)) found.add(other);
  }
  return workspaces.filter(({ manifest }) => found.has(manifest.name));
}
