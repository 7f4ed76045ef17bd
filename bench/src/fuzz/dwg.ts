// A DWG's checksums stop most changes to its bytes. So its numbers are also changed before it is written.
import { acad, type DwgRelease, dwg, dwgCircle, dwgPolygon, made, xyz } from '@offcut/formats/dwg-samples';

/** `n` is given each number of the drawing, and gives the one to write. */
export function entitiesDwg(release: DwgRelease, n = (value: number): number => value): Buffer {
  const at = (x: number, y: number) => xyz(n(x), n(y), n(0));
  const block = new acad.BlockRecord('Hole');
  block.entities.add(dwgCircle(n(0), n(0), n(3)));
  const corners = [0, 0, 120, 0, 120, 80, 0, 80].map((value) => n(value));
  const entities = [
    dwgPolygon([0, 2, 4, 6].map((index) => [corners[index], corners[index + 1]])),
    made(acad.Arc, {
      center: at(30, 50),
      radius: n(10),
      startAngle: n(0),
      endAngle: n(Math.PI),
      normal: xyz(n(0), n(0), n(1)),
    }),
    made(acad.Line, { startPoint: at(20, 50), endPoint: at(40, 50) }),
    made(acad.Ellipse, { center: at(70, 50), majorAxisEndPoint: at(12, 0), radiusRatio: n(0.5) }),
    made(acad.Spline, {
      degree: n(2),
      knots: [0, 0, 0, 1, 1, 1].map((knot) => n(knot)),
      controlPoints: [at(90, 20), at(100, 40), at(110, 20)],
    }),
    made(acad.Line, { startPoint: at(110, 20), endPoint: at(90, 20) }),
    Object.assign(new acad.Insert(block), { insertPoint: at(10, 10), rotation: n(0.5), yScale: n(1.5) }),
    made(acad.TextEntity, { value: 'Größe 2', insertPoint: at(30, 5), height: n(3) }),
  ];
  // The same seed must give the same bytes.
  return dwg(entities, release, ({ header, summaryInfo }) => {
    for (const facts of [header ?? {}, summaryInfo ?? {}])
      for (const [name, value] of Object.entries(facts))
        if (value instanceof Date || name.endsWith('Guid'))
          Reflect.set(facts, name, value instanceof Date ? new Date(0) : '');
  });
}
