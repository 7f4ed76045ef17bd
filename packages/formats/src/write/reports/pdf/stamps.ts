import {
  bodyRings,
  dashesOf,
  hasTabs,
  isMachined,
  markAreas,
  partPaths,
  pathPoints,
  roughPolygon,
} from '@offcut/cam';
import {
  boxCenter,
  boxDiagonal,
  boxLength,
  boxWidth,
  growBox,
  IDENTITY_POSE,
  type Point,
  type Pose,
  type Ring,
  ringBounds,
} from '@offcut/geometry';
import { poseMatrix } from '@offcut/geometry/matrix';
import type { Job, Part, SourcePath } from '@offcut/model';
import { channelsOf, colorOf, POCKET_SHADE, tintOf } from '../../sheets/looks.ts';
import { decimal } from '../../text/frame.ts';
import type { Area } from './report.ts';

const numbers = (values: readonly number[]): string => values.map((value) => decimal(value, 6)).join(' ');

const rgb = (color: string, shade = 0): string =>
  numbers(channelsOf(color).map((value) => ((1 - shade) * value) / 255));

const polyline = (points: readonly Point[]): string =>
  points.map((point, index) => `${numbers(point)} ${index === 0 ? 'm' : 'l'}`).join('\n');

/** PDF's operators for closed rings, yet to be filled or stroked. */
export const ringOperators = (rings: readonly Ring[]): string =>
  rings.map((ring) => `${polyline(roughPolygon(ring))} h`).join('\n');

function markOperators(mark: SourcePath, tolerance: number): string {
  const points = pathPoints(mark, tolerance);
  const line = `${rgb(colorOf(mark.curves[0], 'mark'))} RG ${polyline(points.length > 1 ? points : [points[0], points[0]])} S`;
  const dashes = dashesOf(mark.curves[0]);
  return dashes ? `q [${numbers(dashes)}] 0 d ${dashes.includes(0) ? 1 : 0} J ${line} Q` : line;
}

/** What is machined is a darker shade of its part, and an engraving has its own colour. */
function areaOperators(area: readonly SourcePath[], tint: string, tolerance: number): string {
  const paint = isMachined(area[0]) ? rgb(tint, POCKET_SHADE) : rgb(colorOf(area[0].curves[0], 'mark'));
  return `${paint} rg ${area.map((path) => `${polyline(pathPoints(path, tolerance))} h`).join('\n')} f*`;
}

/** Draws parts. Each is stored once, however many copies the pages show. */
export class Stamps {
  private readonly forms = new Map<string, PDFKit.PDFKitReference>();
  private readonly positions: ReadonlyMap<Part, number>;

  constructor(
    private readonly pdf: PDFKit.PDFDocument,
    job: Pick<Job, 'parts'>,
  ) {
    this.positions = new Map(job.parts.map((part, index) => [part, index]));
  }

  /** The part's number in the report's list. */
  numberOf(part: Part): number {
    return (this.positions.get(part) ?? 0) + 1;
  }

  /** The page must be in sheet space. */
  stamp(part: Part, pose: Pose, tint?: string): void {
    const name = `Part${this.numberOf(part)}${tint?.replace('#', '-') ?? ''}`;
    const form = this.forms.get(name) ?? this.formOf(part, tint ?? tintOf(this.numberOf(part) - 1));
    this.forms.set(name, form);
    this.pdf.page.xobjects[name] = form;
    this.pdf.addContent(`q ${numbers(poseMatrix(pose))} cm /${name} Do Q`);
  }

  thumbnail(part: Part, { x, y, width, height }: Area, tint?: string, lineWidth = 0.3): void {
    const box = ringBounds(part.outline);
    const scale = Math.min(width / boxLength(box), height / boxWidth(box));
    const [centerX, centerY] = boxCenter(box);
    this.pdf
      .save()
      .rect(x - 1, y - 1, width + 2, height + 2)
      .clip();
    this.pdf.transform(scale, 0, 0, -scale, x + width / 2, y + height / 2);
    this.pdf.lineWidth(lineWidth / scale).lineJoin('round');
    this.stamp(part, { ...IDENTITY_POSE, x: -centerX, y: -centerY }, tint);
    this.pdf.restore();
  }

  private formOf(part: Part, tint: string): PDFKit.PDFKitReference {
    const bounds = ringBounds(part.outline);
    const size = boxDiagonal(bounds);
    const { minX, minY, maxX, maxY } = growBox(bounds, size);
    const form = this.pdf.ref({
      Type: 'XObject',
      Subtype: 'Form',
      BBox: [minX, minY, maxX, maxY],
      Resources: {},
    });
    const marks = partPaths(part).filter(({ role }) => role === 'mark');
    const tabbed = hasTabs(part) ? partPaths(part).filter(({ role }) => role !== 'mark') : [];
    const operators = [
      `${rgb(tint)} rg 0 G 1 J`,
      `${ringOperators(bodyRings(part))} ${tabbed.length > 0 ? 'f*' : 'B*'}`,
      ...tabbed.map((cut) => `${polyline(pathPoints(cut, size / 2000))} S`),
      ...markAreas(marks).map((area) => areaOperators(area, tint, size / 2000)),
      ...marks.map((mark) => markOperators(mark, size / 2000)),
    ];
    form.end(operators.join('\n'));
    return form;
  }
}
