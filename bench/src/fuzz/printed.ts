// PDF files with every kind of operator and resource.
import { deflateSync } from 'node:zlib';

export function stream(data: string | Buffer, entries = ''): string {
  const text = typeof data === 'string' ? data : data.toString('latin1');
  return `<< ${entries} /Length ${text.length} >>\nstream\n${text}\nendstream`;
}

/** A page for each content, which may be a whole stream. The other objects are numbered from 3. */
export function pdf(
  contents: readonly string[],
  objects: readonly string[] = [],
  resources = '',
  catalog = '',
): Buffer {
  const first = 3 + objects.length;
  const kids = contents.map((_, index) => `${first + 2 * index} 0 R`).join(' ');
  const all = [
    `<< /Type /Catalog /Pages 2 0 R ${catalog} >>`,
    `<< /Type /Pages /Kids [${kids}] /MediaBox [0 0 600 800] /Rotate 0 /Resources << ${resources} >> >>`,
    ...objects,
    ...contents.flatMap((content, index) => [
      `<< /Type /Page /Parent 2 0 R /UserUnit 1 /Contents ${first + 2 * index + 1} 0 R >>`,
      content.startsWith('<<') ? content : stream(content),
    ]),
    '<< /Producer (Skia/PDF) >>',
  ];
  let [text, table] = ['%PDF-1.7\n', `xref\n0 ${all.length + 1}\n0000000000 65535 f \n`];
  for (const [index, object] of all.entries()) {
    table += `${String(text.length).padStart(10, '0')} 00000 n \n`;
    text += `${index + 1} 0 obj\n${object}\nendobj\n`;
  }
  const trailer = `trailer\n<< /Root 1 0 R /Info ${all.length} 0 R /Size ${all.length + 1} >>`;
  return Buffer.from(`${text}${table}${trailer}\nstartxref\n${text.length}\n%%EOF\n`, 'latin1');
}

const CONTENT = `1 g 0 0 600 800 re f
/OC /On BDC 1 0 0 RG 0.2 w 20 20 m 400 20 l 450 20 480 60 480 120 c 480 300 400 300 v 20 340 20 300 y s
q 1 0 0 1 60 60 cm /Hole Do Q q 0 2 -2 0 160 60 cm /Hole Do Q EMC
/OC /Off BDC 200 200 30 30 re S EMC
q /Spot CS 1 SCN [6 3] 0 d 250 30 m 250 290 l S Q
q 0 0 0 1 k 40 250 9 1 re 52 250 9 1 re 64 250 9 1 re 76 250 9 1 re f Q
q 50 400 m 250 400 l 150 600 l h W n /Table cs 1 sc 0 450 300 90 re 140 470 20 20 re f* Q
q 300 400 120 80 re W* n /Shade sh Q q /Clear gs 300 600 50 50 re B Q
q /Sampled cs 0.5 scn 450 400 90 90 re f 0 1 1 0 K 450 400 90 90 re S Q
q 9 0 0 9 500 700 cm BI /W 1 /H 1 /BPC 8 /CS /G ID x EI Q
BT /Plain 12 Tf 14 TL 1 0 0 1 300 150 Tm [(Li) 20 (d \\001)] TJ (two) ' /Wide 9 Tf 0 -20 Td <00010002> Tj ET
`;

const OBJECTS = [
  '<< /Type /OCG /Name (Size 10) >>',
  '<< /Type /OCG /Name (Size 12) >>',
  stream(
    '10 0 m 10 5.523 5.523 10 0 10 c -5.523 10 -10 5.523 -10 0 c -10 -5.523 -5.523 -10 0 -10 c 5.523 -10 10 -5.523 10 0 c s',
    '/Subtype /Form /BBox [-11 -11 11 11] /Matrix [1 0 0 1 0 0] /Group << /S /Transparency >>',
  ),
  stream('{ 0 exch dup 0.5 mul 1 index 3 1 roll }', '/FunctionType 4'),
  stream('zzzAAA', '/FunctionType 0 /Size [2] /BitsPerSample 8 /Range [0 1 0 1 0 1]'),
  stream('1 beginbfchar <0001> <0416> endbfchar 1 beginbfrange <0002> <0004> <0041> endbfrange'),
];

const RESOURCES = `/XObject << /Hole 5 0 R >> /ExtGState << /Clear << /ca 0 /CA 0 /D [[2] 0] >> >>
/Properties << /On 3 0 R /Off << /Type /OCMD /VE [/And 3 0 R 4 0 R] >> >>
/ColorSpace << /Spot [/Separation /Crease /DeviceCMYK 6 0 R] /Table [/Indexed /DeviceRGB 1 <000000 0000ff>]
  /Sampled [/DeviceN [/Gold] /DeviceRGB 7 0 R] >>
/Font << /Plain << /Subtype /Type1 /BaseFont /Helvetica /Encoding << /Differences [1 /eacute] >> >>
  /Wide << /Subtype /Type0 /ToUnicode 8 0 R /DescendantFonts [<< /W [1 [800] 2 4 600] >>] >> >>`;

const LAYERS = '/OCProperties << /OCGs [3 0 R 4 0 R] /D << /OFF [4 0 R] >> >>';

export const OPERATORS_PDF = pdf([CONTENT], OBJECTS, RESOURCES, LAYERS);

const packed = stream(`${deflateSync(CONTENT).toString('hex')}>`, '/Filter [/ASCIIHexDecode /FlateDecode]');
export const PACKED_PDF = pdf([packed, '9 9 99 50 re S'], OBJECTS, RESOURCES, LAYERS);

const PIECE = '40 40 m 900 60 l 1000 700 800 1300 500 1200 c 60 1100 l s 700 300 40 40 re S';
export const TILES_PDF = pdf(
  ['0 0', '-560 0', '0 -760', '-560 -760'].map(
    (shift) => `20 20 560 760 re S q 20 20 560 760 re W n 1 0 0 1 ${shift} cm ${PIECE} Q`,
  ),
);
