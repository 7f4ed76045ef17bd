// Small drawings, lists and jobs that between them use every kind of curve, rule and stock.
import { closed, dxf, rectangle, svg } from '../../api/testing/work.ts';

const tags = (...words: (string | number)[]): string => `${words.join('\n')}\n`;
const note = (text: string): string => tags(0, 'TEXT', 8, 1, 10, 1, 20, 1, 40, 1, 1, text);

function graded(sizes: Record<string, number>): string {
  const blocks = Object.entries(sizes).map(([size, length]) =>
    [
      tags(0, 'BLOCK', 8, 1, 2, `CUFF-${size}`, 10, 0, 20, 0),
      ...['Piece Name: Cuff', `Size: ${size}`, 'Quantity: 2'].map(note),
      tags(0, 'LWPOLYLINE', 8, 1, 90, 4, 70, 1, ...rectangle(length, 40).flatMap(([x, y]) => [10, x, 20, y])),
      tags(0, 'LINE', 8, 7, 10, 10, 20, 20, 11, 60, 21, 20),
      tags(0, 'POINT', 8, 13, 10, 20, 20, 10),
      tags(0, 'ENDBLK'),
    ].join(''),
  );
  const inserts = Object.keys(sizes).map((size) => tags(0, 'INSERT', 8, 1, 2, `CUFF-${size}`, 10, 0, 20, 0));
  const section = (name, body) => tags(0, 'SECTION', 2, name) + body.join('') + tags(0, 'ENDSEC');
  const notes = ['Style Name: Shirt', 'Units: METRIC'].map(note);
  return section('BLOCKS', blocks) + section('ENTITIES', [...inserts, ...notes]) + tags(0, 'EOF');
}

export const FILES = {
  // No unit, a gap in the outline, and a note that is drawn as a box.
  'order/bracket.dxf': dxf(
    ['Outline', [...rectangle(8, 4), [0, 0.06]]],
    ['Outline', closed(rectangle(1, 1, 1, 1))],
    ['Notes', closed(rectangle(2, 1, 5, 1))],
  ),
  'order/tab.dxf': dxf(
    ['0', closed(rectangle(30, 20))],
    [
      '0',
      [
        [50, 0],
        [60, 5],
      ],
    ],
  ),
  'order/cover.svg': svg(`<path d="M0 0H60A10 10 0 0 1 70 10V40C50 50 20 50 0 40Z"/>
    <circle cx="15" cy="15" r="5"/><ellipse cx="45" cy="20" rx="9" ry="4"/>
    <g id="ETCH" stroke="#ff0000"><path d="M10 32H30"/><text x="40" y="36" font-size="5" fill="red">Köln</text></g>`),
  'order/parts.csv': `File,Quantity,Rotation,Mirror,Priority,Filler,Customer
cover.svg,2,0 90,no,1,,North
cover.svg,1,free,yes,,,North
bracket.dxf,2,0 180,no,,,North
tab.dxf,2,0,no,,yes,South
`,
  'cuff.dxf': graded({ S: 100, M: 110 }),
  'hide.svg': svg(`<path d="M0 20L200 0L390 30L380 190L10 180Z"/><circle cx="300" cy="100" r="8"/>
    <g id="quality-1"><path d="M20 40H90V90H20Z"/></g>`),
  'vests.json': JSON.stringify({
    version: 1,
    parts: [
      {
        id: 'front',
        rotations: [0, 180],
        tilt: 2,
        outline: [
          [0, 0],
          [120, 0, 0.2],
          [90, 60],
          [0, 50],
        ],
      },
      { id: 'back', rotations: [0, 180], minQuality: 1, outline: rectangle(120, 70) },
    ],
    bundles: [
      {
        id: 'vest',
        quantity: 2,
        sameDirection: true,
        pieces: [{ part: 'front', paired: true }, { part: 'back' }],
      },
    ],
    stock: [{ id: 'wool', kind: 'roll', width: 200, maxLength: 300 }],
    spacing: 2,
    margin: 5,
  }),
};

/** The words of `offcut nest` for each pair of job and layout. An `@` marks a file among the fixtures. */
export const NESTS = {
  order: 'order --sheet 300x200:2:12.5 --sheet 200x100 --spacing 2 --margin 4 --mark ETCH --gap 0.1',
  markers: 'vests.json',
  pinned: 'vests.json --from @markers.layout.json --pin back',
  graded: 'cuff.dxf --size M --stock hide.svg:1:40 --remnants @remnants.json',
  filled: 'order/tab.dxf --sheet 70x45:2 --fill',
};
