// The roles that a user gives to a drawing's layers, colours and line types. The last that matches a line wins.
import { type LineTrait, quote, type Use } from '@offcut/model';
import { checkRange, invalid } from '../input/checks.ts';
import type { Findings, LayerRole, ReadOptions, RoleSetting } from './stored-drawing.ts';

const MOST_ROLES = 2000;
const LONGEST_NAME = 1000;
export const DEPTHS = { least: 0.001, most: 1000 };
const WITH_DEPTH: readonly Use[] = ['pocket', 'groove', 'drill', 'engrave'];

interface Lines {
  readonly by: LineTrait;
  readonly name: string;
}

/** Without a role, the lines go back to what the file says. */
export type RoleChange = Lines & { readonly role?: Use | null; readonly depth?: number | null };

export interface RoleChanges {
  readonly roles?: readonly RoleChange[] | null;
  readonly layerRoles?: readonly { readonly name: string; readonly role: LayerRole }[] | null;
}

type Roles = Pick<ReadOptions, 'roles' | 'layerRoles' | 'holdsNewLayers'>;

/** As the reader compares names. */
export const keyOfLines = ({ by, name }: Lines): string => `${by} ${name.trim().normalize().toLowerCase()}`;

/** Lines without a layer are listed under their colour. */
export function linesOfLayer({ layers = [] }: Findings, name: string): Lines {
  return {
    by: layers.some((layer) => layer.name === name && layer.color === name) ? 'color' : 'layer',
    name,
  };
}

export function checkDepth(role: Use, depth: number | null | undefined): number | undefined {
  if (typeof depth === 'number' && !WITH_DEPTH.includes(role))
    throw invalid('depth', 'Only a pocket, a groove, a drilling or an engraving has a depth. Leave it out.');
  return checkRange('depth', depth ?? undefined, DEPTHS.least, DEPTHS.most);
}

export function rolesOf({ layerRoles = [], roles = [] }: Roles, findings: Findings): RoleSetting[] {
  return [...layerRoles.map(({ name, role }) => ({ ...linesOfLayer(findings, name), role })), ...roles];
}

/** A layer that has the role already is left alone, since as MARK it would lose its operation and its depth. */
function changesOfLayers(findings: Findings, wanted: NonNullable<RoleChanges['layerRoles']>): RoleChange[] {
  return wanted.flatMap(({ name, role }) => {
    const layer = findings.layers?.find((each) => name !== '' && each.name === name);
    if (!layer) throw invalid('layerRoles', `The drawing has no layer ${quote(name)}.`);
    return layer.role === role ? [] : { ...linesOfLayer(findings, name), role };
  });
}

/** Null takes back what the user has set, and leaves what came from a rule. */
export function withRoles(stored: Roles, findings: Findings, { roles, layerRoles }: RoleChanges): Roles {
  if (roles === undefined && layerRoles === undefined)
    return { roles: stored.roles, layerRoles: stored.layerRoles, holdsNewLayers: stored.holdsNewLayers };
  const isOfLayer = ({ by, name }: Lines): boolean => by === linesOfLayer(findings, name).by;
  const kept = rolesOf(stored, findings).filter(
    (each) => each.optional || !(roles === null || (layerRoles === null && isOfLayer(each))),
  );
  const all = new Map(kept.map((each) => [keyOfLines(each), each]));
  for (const { by, name, role, depth } of [
    ...changesOfLayers(findings, layerRoles ?? []),
    ...(roles ?? []),
  ]) {
    if (name.trim() === '' || name.length > LONGEST_NAME)
      throw invalid('roles', 'Give the name of a layer, a colour or a line type.');
    all.delete(keyOfLines({ by, name }));
    if (role) all.set(keyOfLines({ by, name }), { by, name, role, depth: checkDepth(role, depth) });
  }
  if (all.size > MOST_ROLES)
    throw invalid('roles', `A drawing can have ${MOST_ROLES} roles. Set them by colour.`);
  const wasHeld = roles !== null && layerRoles !== null && (stored.holdsNewLayers ?? stored.layerRoles);
  return {
    roles: all.size > 0 ? [...all.values()] : undefined,
    holdsNewLayers: layerRoles || wasHeld ? true : undefined,
  };
}
