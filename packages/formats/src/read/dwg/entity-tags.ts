// The tags that a DXF would have for an entity of acad-ts, as far as the DXF reader looks at them.
import type {
  CadEntityTemplate,
  Color,
  HatchBoundaryPath,
  HatchBoundaryPathEdge,
  MText,
  TextEntity,
} from '@node-projects/acad-ts';
import { toDegrees } from '@offcut/geometry';
import type { TagValue } from '../dxf/record.ts';
import { acad } from './acad.ts';

/** Group codes and values in turn. */
export type Tags = readonly TagValue[];

interface Position {
  readonly x: number;
  readonly y: number;
  readonly z?: number;
}

export const at = (code: number, { x, y, z }: Position): Tags =>
  z === undefined ? [code, x, code + 10, y] : [code, x, code + 10, y, code + 20, z];
const each = (code: number, values: readonly number[]): Tags => values.flatMap((value) => [code, value]);
const allAt = (code: number, points: readonly Position[]): Tags => points.flatMap((point) => at(code, point));
const turn = (start: number, end: number): Tags => [50, toDegrees(start), 51, toDegrees(end)];

/** A DXF spells a tab as `^I`, and so a caret as `^ `. */
const escaped = (text: string): string =>
  text.replace(/[\t\n\r^]/g, (letter) =>
    letter === '^' ? '^ ' : `^${String.fromCharCode(letter.charCodeAt(0) + 64)}`,
  );

export const colorTags = ({ isTrueColor, trueColor, index }: Color): Tags =>
  isTrueColor ? [420, trueColor] : [62, index];

function edgeTags(edge: HatchBoundaryPathEdge): Tags {
  if (edge instanceof acad.HatchBoundaryPathLine) return [72, 1, ...at(10, edge.start), ...at(11, edge.end)];
  if (edge instanceof acad.HatchBoundaryPathArc) {
    const { center, radius, startAngle, endAngle, counterClockWise } = edge;
    return [
      72,
      2,
      ...at(10, center),
      40,
      radius,
      ...turn(startAngle, endAngle),
      73,
      Number(counterClockWise),
    ];
  }
  if (edge instanceof acad.HatchBoundaryPathEllipse) {
    const { center, majorAxisEndPoint, minorToMajorRatio: ratio, counterClockWise } = edge;
    // A DWG holds values of the ellipse's parameter, and a DXF angles.
    const [start, end] = [edge.startAngle, edge.endAngle].map((t) =>
      Math.atan2(ratio * Math.sin(t), Math.cos(t)),
    );
    return [
      72,
      3,
      ...at(10, center),
      ...at(11, majorAxisEndPoint),
      40,
      ratio,
      ...turn(start, end),
      73,
      Number(counterClockWise),
    ];
  }
  if (edge instanceof acad.HatchBoundaryPathSpline) {
    const points = edge.controlPoints.flatMap(({ x, y, z }) => [10, x, 20, y, 42, edge.isRational ? z : 1]);
    return [
      72,
      4,
      94,
      edge.degree,
      74,
      Number(edge.isPeriodic),
      ...each(40, edge.knots),
      ...points,
      ...allAt(11, edge.fitPoints),
    ];
  }
  return edge instanceof acad.HatchBoundaryPathPolyline
    ? edge.vertices.flatMap(({ x, y, z }) => [10, x, 20, y, 42, z])
    : [];
}

const pathTags = ({ flags, edges }: HatchBoundaryPath): Tags => [92, flags, ...edges.flatMap(edgeTags)];

function lineTextTags(text: TextEntity): Tags {
  const isAttribute = text instanceof acad.AttributeBase;
  const isAligned = text.horizontalAlignment > 0 || text.verticalAlignment > 0;
  return [
    ...[
      1,
      escaped(text.value),
      40,
      text.height,
      50,
      toDegrees(text.rotation),
      71,
      text.mirror,
      72,
      text.horizontalAlignment,
    ],
    ...(isAttribute ? [74, text.verticalAlignment, 70, text.flags] : [73, text.verticalAlignment]),
    ...[...at(10, text.insertPoint), ...(isAligned ? at(11, text.alignmentPoint) : [])],
  ];
}

const paragraphTags = (text: MText): Tags => [
  ...[1, escaped(text.value), 40, text.height, 44, text.lineSpacing, 71, text.attachmentPoint],
  ...[...at(10, text.insertPoint), ...at(11, text.alignmentPoint)],
];

function ownTags(template: CadEntityTemplate): Tags {
  const entity = template.cadObject;
  if (entity instanceof acad.Line) return [...at(10, entity.startPoint), ...at(11, entity.endPoint)];
  if (entity instanceof acad.Circle) {
    const angles = entity instanceof acad.Arc ? turn(entity.startAngle, entity.endAngle) : [];
    return [...at(10, entity.center), 40, entity.radius, ...angles];
  }
  if (entity instanceof acad.LwPolyline) {
    const vertices = entity.vertices.flatMap(({ location, bulge }) => [...at(10, location), 42, bulge]);
    return [70, entity.flags, 38, entity.elevation, ...vertices];
  }
  if (entity instanceof acad.VertexFaceRecord)
    return [70, 128, 71, entity.index1, 72, entity.index2, 73, entity.index3, 74, entity.index4];
  if (entity instanceof acad.Vertex) return [70, entity.flags, ...at(10, entity.location), 42, entity.bulge];
  if (entity instanceof acad.PolygonMesh) {
    const { flags, mVertexCount, nVertexCount, mSmoothSurfaceDensity, nSmoothSurfaceDensity } = entity;
    return [
      70,
      flags,
      71,
      mVertexCount,
      72,
      nVertexCount,
      73,
      mSmoothSurfaceDensity,
      74,
      nSmoothSurfaceDensity,
    ];
  }
  if (entity instanceof acad.Polyline) return [70, entity.flags, 10, 0, 20, 0, 30, entity.elevation];
  if (entity instanceof acad.Ellipse) {
    const { center, majorAxisEndPoint, radiusRatio, startParameter, endParameter } = entity;
    return [
      ...at(10, center),
      ...at(11, majorAxisEndPoint),
      40,
      radiusRatio,
      41,
      startParameter,
      42,
      endParameter,
    ];
  }
  if (entity instanceof acad.Spline) {
    const spacing = entity.knotParametrization <= 2 ? 32 << entity.knotParametrization : 0;
    return [
      ...[
        70,
        entity.flags | spacing,
        71,
        entity.degree,
        ...each(40, entity.knots),
        ...each(41, entity.weights),
      ],
      ...[...allAt(10, entity.controlPoints), ...allAt(11, entity.fitPoints)],
      ...[...at(12, entity.startTangent), ...at(13, entity.endTangent)],
    ];
  }
  if (entity instanceof acad.Insert) {
    return [
      ...[...at(10, entity.insertPoint), 41, entity.xScale, 42, entity.yScale, 43, entity.zScale],
      ...[50, toDegrees(entity.rotation), 70, entity.columnCount, 71, entity.rowCount],
      ...[44, entity.columnSpacing, 45, entity.rowSpacing],
    ];
  }
  if (entity instanceof acad.Solid || entity instanceof acad.Face3D) {
    const corners = [entity.firstCorner, entity.secondCorner, entity.thirdCorner, entity.fourthCorner];
    return corners.flatMap((corner, index) => at(10 + index, corner));
  }
  if (entity instanceof acad.Mesh) {
    const list = entity.faces.flatMap((face) => [face.length, ...face]);
    return [91, entity.subdivisionLevel, ...allAt(10, entity.vertices), 93, list.length, ...each(90, list)];
  }
  if (entity instanceof acad.Hatch && template instanceof acad.CadHatchTemplate) {
    const paths = template.pathTemplates.flatMap(({ path }) => pathTags(path));
    return [
      30,
      entity.elevation,
      70,
      Number(entity.isSolid),
      91,
      template.pathTemplates.length,
      ...paths,
      75,
      0,
    ];
  }
  if (entity instanceof acad.Point) return at(10, entity.location);
  if (entity instanceof acad.TextEntity) return lineTextTags(entity);
  return entity instanceof acad.MText ? paragraphTags(entity) : [];
}

/** The geometry or text of an entity. */
export function shapeTags(template: CadEntityTemplate): Tags {
  const { normal } = template.cadObject as { normal?: Position };
  const isUp = !normal || (normal.x === 0 && normal.y === 0 && normal.z === 1);
  return isUp ? ownTags(template) : [...at(210, normal), ...ownTags(template)];
}

/** The extended data of one application. */
export function extendedTags(
  application: string,
  records: readonly { code: number; rawValue: unknown }[],
): Tags {
  const tags = records.flatMap(({ code, rawValue }): Tags => {
    if (rawValue instanceof acad.XYZ) return at(code, rawValue);
    if (typeof rawValue === 'string') return [code, escaped(rawValue)];
    return typeof rawValue === 'number' ? [code, rawValue] : [];
  });
  return [1001, application, ...tags];
}
