// Drawings that use what the examples do not: every kind of entity and element.

/** Group codes and values in turn, divided by spaces. A `~` in a value is a space. */
export const tags = (text: string): string => `${text.trim().split(/\s+/).join('\n').replaceAll('~', ' ')}\n`;

export function dxf(entities: string, blocks = '', layers = ''): string {
  const header = tags('9 $ACADVER 1 AC1015 9 $DWGCODEPAGE 3 ANSI_1252 9 $INSUNITS 70 4');
  const sections = Object.entries({ HEADER: header, TABLES: layers, BLOCKS: blocks, ENTITIES: entities });
  return `${sections.map(([name, body]) => `0\nSECTION\n2\n${name}\n${body}0\nENDSEC\n`).join('')}0\nEOF\n`;
}

export const svg = (content: string): string =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="300mm" height="200mm" viewBox="0 0 300 200" fill="none" stroke="black">${content}</svg>`;

export const ENTITIES_DXF = dxf(
  tags(`
    0 LINE 10 0 20 0 11 200 21 0   0 ARC 10 200 20 50 40 50 50 270 51 90
    0 LINE 10 200 20 100 11 0 21 100   0 LINE 10 0 20 100 11 0 21 0
    0 CIRCLE 10 -15 20 15 30 0 40 5 210 0 220 0 230 -1
    0 ELLIPSE 10 45 20 15 11 10 21 4 40 0.5 41 0 42 6.283185307
    0 LWPOLYLINE 90 3 70 1 38 2 10 70 20 10 42 0.5 10 90 20 10 10 80 20 25 42 -0.2
    0 POLYLINE 66 1 70 1 0 VERTEX 10 100 20 10 42 1 0 VERTEX 10 115 20 10 0 VERTEX 10 108 20 25 0 SEQEND
    0 SPLINE 70 11 71 3 10 130 20 10 10 155 20 10 10 155 20 30 10 130 20 30
    0 SPLINE 70 1 11 170 21 10 11 190 21 12 11 180 21 28
    0 SPLINE 71 2 40 0 40 0 40 0 40 1 40 1 40 1 41 1 41 0.7 41 1 10 20 20 40 10 20 20 55 10 5 20 55
    0 LINE 10 5 20 55 11 20 21 40
    0 INSERT 66 1 2 PAIR 10 40 20 50 41 1.5 42 -1 50 10 70 3 71 2 44 30 45 12
    0 ATTRIB 10 60 20 35 40 2 1 A7 2 TAG 70 0 0 SEQEND
    0 TEXT 10 150 20 60 40 4 1 %%c8~\\U+00C4 50 15 72 1 73 2 11 160 21 60
    0 MTEXT 10 180 20 80 40 3 71 5 1 {\\C1;One}\\PTwo 11 1 21 0.2
    0 LINE 8 BEND 10 10 20 90 11 190 21 90   0 POINT 8 BEND 10 220 20 50
    0 SOLID 10 210 20 20 11 215 21 20 12 210 22 25 13 215 23 25
    0 HATCH 30 0 91 1 92 1 93 2 72 1 10 205 20 70 11 215 21 70 72 2 10 210 20 70 40 5 50 0 51 180 73 1 75 0
    0 CIRCLE 8 OFF 10 230 20 60 40 2`),
  tags(`
    0 BLOCK 2 HOLE 70 0 10 1 20 1 0 CIRCLE 62 0 10 1 20 1 40 2 0 ENDBLK
    0 BLOCK 2 PAIR 70 0 10 0 20 0 0 INSERT 2 HOLE 10 0 20 0 0 INSERT 2 HOLE 10 7 20 0 0 ENDBLK`),
  tags('0 LAYER 2 BEND 70 0 62 1 6 DASHED 0 LAYER 2 OFF 70 0 62 -3'),
);

/** Shared edges, a doubled line, a gap, a loop and an island. */
export const REPAIRS_DXF = dxf(
  tags(`
    0 LINE 10 0 20 0 11 80 21 0   0 LINE 10 80 20 0 11 80 21 30   0 LINE 10 80 20 30 11 40 21 30
    0 LINE 10 40 20 30 11 0 21 30   0 LINE 10 0 20 30 11 0 21 0.05   0 LINE 10 80 20 30 11 80 21 0
    0 LWPOLYLINE 10 80 20 0 10 110 20 0 42 0.4 10 110 20 30 10 80 20 30
    0 CIRCLE 10 20 20 15 40 11   0 CIRCLE 10 20 20 15 40 6   0 CIRCLE 10 55 20 15 40 6   0 CIRCLE 10 61 20 15 40 6
    0 LWPOLYLINE 70 1 10 0 20 50 10 42 20 50 10 40 20 48 10 40 20 80 10 0 20 80`),
);

export const GARMENT_DXF = dxf(
  tags('0 INSERT 8 1 2 BACK 10 0 20 0 0 TEXT 8 1 1 Style~Name:~Shirt 0 TEXT 8 1 1 Units:~METRIC'),
  tags(`
    0 BLOCK 2 BACK 10 0 20 0   0 TEXT 8 1 1 Piece~Name:~Back   0 TEXT 8 1 1 Size:~M   0 TEXT 8 1 1 Quantity:~1,1
    0 POLYLINE 8 1 70 1 0 VERTEX 10 0 20 0 0 VERTEX 10 250 20 0 0 VERTEX 10 220 20 600 0 VERTEX 10 0 20 650 0 SEQEND
    0 LINE 8 6 10 0 20 0 11 0 21 650   0 LINE 8 7 10 90 20 100 11 90 21 500
    0 POINT 8 4 10 120 20 0 30 6 50 90   0 CIRCLE 8 11 10 150 20 300 40 9   0 ENDBLK`),
);

export const ELEMENTS_SVG = `<?xml version="1.0" encoding="UTF-8"?><!DOCTYPE svg [<!ENTITY pen "stroke:#00f">]>${svg(`
  <style>.a, g > .b[id] { stroke: rgb(255, 0, 0) } @media print { rect { display: none } } #c { r: 4px }</style>
  <defs><symbol id="s" viewBox="0 0 4 2" preserveAspectRatio="xMinYMax meet"><rect width="4" height="2" rx="0.5"/></symbol></defs>
  <path class="a" d="M10 10h150v60q-40 20-70 10t-40 5c-10 5-20 5-25 0s-5-9-9-9a20 30 15 0 1-6-40z"/>
  <g transform="translate(30 30) rotate(10 5 5) scale(1 1.5) skewX(8)" style="&pen;">
    <circle id="c" class="b" r="3"/><ellipse cx="15" rx="5" ry="2"/><use href="#s" x="25" width="16" height="10"/>
  </g>
  <svg x="90" y="20" width="20" height="10" viewBox="0 0 1 1" preserveAspectRatio="none"><polygon points="0,0 1,0 0.5,1"/></svg>
  <switch><polyline points="120 20 135 20 128 35 120 20"/></switch>
  <rect x="135" y="45" width="4%" height="2mm" style="transform: rotate(0.1turn); transform-origin: center; transform-box: fill-box"/>
  <g id="engrave"><line x1="30" y1="60" x2="80" y2="60"/><text x="90" y="55" font-size="4">A<tspan dy="5">1</tspan></text></g>
  <path fill="black" stroke="none" d="M200 10h40v40h-40zM230 20h30v20h-30zM205 15v9h9v-9z"/>
  <circle cx="20" cy="150" r="9" visibility="hidden"/>`)}`;

export const ZONED_SVG = svg(`
  <path d="M10 10L280 20C290 90 270 150 250 190L20 180z"/><circle cx="60" cy="60" r="8"/>
  <g id="quality-1"><rect x="200" y="5" width="60" height="50"/></g>`);

/** A text DXF in the binary spelling of R2000. */
export function binaryDxf(text: string): Buffer {
  const chunks = [Buffer.from('AutoCAD Binary DXF\r\n\x1a\0')];
  for (const [, digits, value] of text.matchAll(/(.*)\n(.*)\n/g)) {
    const code = Number(digits);
    const isWhole = code >= 60 && code < 100;
    const bytes = Buffer.alloc(isWhole ? (code < 90 ? 2 : 4) : 8);
    if (isWhole) bytes.writeIntLE(Number(value), 0, bytes.length);
    else bytes.writeDoubleLE(Number(value));
    chunks.push(Buffer.of(code & 255, code >> 8), code < 10 ? Buffer.from(`${value}\0`) : bytes);
  }
  return Buffer.concat(chunks);
}
