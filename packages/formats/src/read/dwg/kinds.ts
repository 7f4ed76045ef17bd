// What each type of object is called in a DXF, and how much of it is decoded.
import type { DxfClass } from '@node-projects/acad-ts';
import { acad } from './acad.ts';

const { ObjectType } = acad;

export interface EntityKind {
  readonly name: string;
  /** The type to decode it as. Absent if the library need only give its layer and owner. */
  readonly decodeAs?: number;
}

/** From the library's names for the fixed types. */
const DXF_NAMES: readonly (readonly [RegExp, string])[] = [
  [/^(VERTEX|POLYLINE|DIMENSION)_.*/, '$1'],
  [/^MINSERT$/, 'INSERT'],
  [/^(FACE|SOLID)3D$/, '3D$1'],
];
const FIXED_ENTITIES = /^(OLE2?FRAME|MTEXT|LEADER|TOLERANCE|MLINE|LWPOLYLINE|HATCH|ACAD_PROXY_ENTITY)$/;
const NO_ENTITIES = /^(BLOCK|ENDBLK|SEQEND)$/;
const DECODED =
  /^(M?TEXT|ATT(RIB|DEF)|INSERT|VERTEX|(LW)?POLYLINE|ARC|CIRCLE|LINE|POINT|3DFACE|SOLID|TRACE|ELLIPSE|SPLINE|HATCH|MESH)$/;
/** R2000 may list these as classes. */
const ALSO_FIXED = new Map([
  ['LWPLINE', ObjectType.LWPOLYLINE],
  ['LWPOLYLINE', ObjectType.LWPOLYLINE],
  ['HATCH', ObjectType.HATCH],
]);

/** Undefined for what is no entity. */
export function entityKind(listed: number, classes: ReadonlyMap<number, DxfClass>): EntityKind | undefined {
  const own = classes.get(listed);
  const type = (own && ALSO_FIXED.get(own.dxfName)) ?? listed;
  const fixed: string | undefined = ObjectType[type];
  const isEntity = fixed ? type <= ObjectType.XLINE || FIXED_ENTITIES.test(fixed) : own?.isAnEntity;
  if (!isEntity || NO_ENTITIES.test(fixed ?? '')) return undefined;
  const name = DXF_NAMES.reduce((name, [from, to]) => name.replace(from, to), fixed ?? own?.dxfName ?? '');
  return { name, decodeAs: DECODED.test(name) ? type : undefined };
}
