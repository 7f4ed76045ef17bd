// The faces of 3DFACE, polyface mesh, polygon mesh and MESH entities.
import type { DxfRecord, Vector } from './record.ts';

export type Face = readonly Vector[];

const CLOSED_IN_M = 1;
const SMOOTHED = 4;
const POLYGON_MESH = 16;
const CLOSED_IN_N = 32;
const POLYFACE = 64;

export const isMesh = (record: DxfRecord): boolean =>
  record.type === 'MESH' ||
  record.type === '3DFACE' ||
  (record.type === 'POLYLINE' && record.flag(70, POLYGON_MESH | POLYFACE));

/** Its faces follow as vertices too, with up to four corners counted from 1. A minus hides an edge. */
function polyfaceFaces({ followers }: DxfRecord): (Vector | undefined)[][] {
  const isFace = (vertex: DxfRecord): boolean => !vertex.flag(70, 64) && vertex.number(71) !== 0;
  const points = followers.flatMap((vertex) => (isFace(vertex) ? [] : [vertex.vector(10)]));
  return followers
    .filter(isFace)
    .map((face) =>
      [71, 72, 73, 74].flatMap((code) =>
        face.number(code) ? [points[Math.abs(face.number(code)) - 1]] : [],
      ),
    );
}

/** M rows of N vertices. A smoothed one also lists its control points. */
function gridFaces(mesh: DxfRecord): (Vector | undefined)[][] {
  const [rows, columns] = (mesh.flag(70, SMOOTHED) ? [73, 74] : [71, 72]).map((code) => mesh.number(code));
  const points = mesh.followers.flatMap((vertex) => (vertex.flag(70, 16) ? [] : [vertex.vector(10)]));
  if (rows * columns !== points.length) return [];
  const at = (row: number, column: number): Vector => points[(row % rows) * columns + (column % columns)];
  return points.flatMap((point, index) => {
    const [row, column] = [Math.floor(index / columns), index % columns];
    const isLast =
      (row === rows - 1 && !mesh.flag(70, CLOSED_IN_M)) ||
      (column === columns - 1 && !mesh.flag(70, CLOSED_IN_N));
    return isLast ? [] : [[point, at(row + 1, column), at(row + 1, column + 1), at(row, column + 1)]];
  });
}

/** After code 93, each face is its number of corners and then their positions. */
function listedFaces(mesh: DxfRecord): (Vector | undefined)[][] {
  const points = mesh.vectors(10);
  const list = mesh.split(93)[0]?.numbers(90).slice(0, mesh.number(93)) ?? [];
  const faces: (Vector | undefined)[][] = [];
  for (let at = 0; at < list.length; at += list[at] + 1) {
    if (!(list[at] >= 1)) return [];
    faces.push(list.slice(at + 1, at + 1 + list[at]).map((index) => points[index]));
  }
  return faces;
}

function cornersOf(record: DxfRecord): (Vector | undefined)[][] {
  if (record.type === 'MESH') return listedFaces(record);
  if (record.type === 'POLYLINE')
    return record.flag(70, POLYFACE) ? polyfaceFaces(record) : gridFaces(record);
  const corners = [10, 11, 12, 13].filter((code) => record.has(code)).map((code) => record.vector(code));
  return corners.length >= 3 ? [corners] : [];
}

/** Undefined if there is none, or one lacks a corner. */
export function facesOf(record: DxfRecord): Face[] | undefined {
  const faces = cornersOf(record);
  const isWhole = (face: (Vector | undefined)[]): face is Vector[] => !face.includes(undefined);
  return faces.length > 0 && faces.every(isWhole) ? faces : undefined;
}
