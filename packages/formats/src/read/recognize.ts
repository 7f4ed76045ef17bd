import { decodeText } from '../encoding/decode-text.ts';

export type DrawingFormat = 'dxf' | 'svg' | 'pdf' | 'dwg' | 'lightburn';

export type FileKind =
  | { readonly format: DrawingFormat }
  /** `advice` completes "the file ...": what it is, and what to export instead. */
  | { readonly format: 'foreign'; readonly kind: ForeignKind; readonly advice: string };

type ForeignKind = 'cad' | 'document' | 'picture';

const FLAT = 'Export the flat face or the flat pattern as DXF.';
const VECTORS = 'Open it in the program that made it, or in Inkscape, and save it as SVG or DXF.';
const TRACE =
  'Export the original drawing as DXF or SVG, or trace the picture in Inkscape and save it as SVG.';

/** Signatures are matched against the first bytes, read as Latin-1. */
type Foreign = readonly [
  what: string,
  kind: ForeignKind,
  fix: string,
  signature?: RegExp,
  extension?: RegExp,
];

const FOREIGN: readonly Foreign[] = [
  [
    'an Illustrator document without PDF content',
    'document',
    'Save it with "Create PDF Compatible File" on, or export it as SVG.',
    undefined,
    /^ai$/,
  ],
  ['a PostScript or EPS file', 'document', VECTORS, /^(%!PS|\xc5\xd0\xd3\xc6)/, /^e?ps$/],
  ['a CorelDRAW document', 'document', 'Export it as SVG or DXF.', /^RIFF.{4}(CDR|CMX)/is, /^(cdr|cmx)$/],
  ['a Windows metafile', 'document', VECTORS, /^(\xd7\xcd\xc6\x9a|.{40} EMF)/s, /^[ew]mf$/],
  ['a design document', 'document', 'Export it as SVG or DXF.', undefined, /^(afdesign|studio3?)$/],
  ['a plotter file', 'document', 'Export the original drawing as DXF.', /^\s*IN;/, /^(plt|hpgl?)$/],
  ['a PNG picture', 'picture', TRACE, /^\x89PNG/, /^png$/],
  ['a JPEG picture', 'picture', TRACE, /^\xff\xd8\xff/, /^jpe?g$/],
  [
    'a picture',
    'picture',
    TRACE,
    /^(GIF8[79]a|II\*\0|MM\0\*|BM.{4}\0{4}|8BPS|RIFF.{4}WEBP|.{4}ftyp(hei|avi|mif))/s,
    /^(gif|tiff?|bmp|psd|webp|hei[cf]|avif)$/,
  ],
  ['a STEP model', 'cad', FLAT, /^\s*ISO-10303-21/, /^(step|stp)$/],
  ['an IGES model', 'cad', FLAT, /^.{72}S[ 0]{6}1\r?\n/, /^(iges|igs)$/],
  ['a 3D mesh', 'cad', FLAT, /^solid\b.*\s+facet normal/, /^(stl|obj|3mf)$/],
  ['a DWF or DGN drawing', 'cad', 'Export the original drawing as DXF.', /^\(DWF V/, /^(dwfx?|dgn)$/],
  [
    'a CAD model',
    'cad',
    FLAT,
    /^3D Geometry File Format/,
    /^(3dm|sld(prt|asm|drw)|ipt|iam|idw|f3[dz]|fcstd|skp|catpart|prt|psm|x_[tb]|sat|scad)$/,
  ],
];

const BY_EXTENSION: readonly (readonly [DrawingFormat, RegExp])[] = [
  ['pdf', /^pdf$/],
  ['dwg', /^dw[gt]$/],
  ['lightburn', /^lbrn2?$/],
];

export const BINARY_DXF = 'AutoCAD Binary DXF\r\n\x1a\0';
const HEAD_BYTES = 65_536;

export const latin1 = (bytes: Uint8Array, length = HEAD_BYTES): string =>
  Buffer.from(bytes.buffer, bytes.byteOffset, Math.min(length, bytes.length)).toString('latin1');

function isTextDxf(head: string): boolean {
  const lines = head.trimStart().split(/[\r\n]+/, 400);
  const first = lines.findIndex((line) => line.trim() === '0');
  return /^(0|999)\s*$/.test(lines[0]) && lines[first + 1]?.trim().toUpperCase() === 'SECTION';
}

function isSvg(head: string): boolean {
  if (!head.trimStart().startsWith('<')) return false;
  const markup = head.replace(/<!--.*?(-->|$)/gs, '');
  const root = /<(?:[\w.-]+:)?([a-z_][\w.-]*)[\s/>]/i.exec(markup)?.[1];
  return root === 'svg' || /<!DOCTYPE\s+svg/.test(markup);
}

const foreign = ([what, kind, fix]: Foreign): FileKind => ({
  format: 'foreign',
  kind,
  advice: `is ${what}, which Offcut does not read. ${fix}`,
});

/** What a file is, by its first 64 KB and otherwise by its extension. Undefined if it is no kind of drawing. */
export function recognizeDrawing(bytes: Uint8Array, name: string): FileKind | undefined {
  const raw = latin1(bytes, 1024);
  const head = decodeText(bytes.subarray(0, HEAD_BYTES));
  if (raw.startsWith(BINARY_DXF) || isTextDxf(head)) return { format: 'dxf' };
  if (isSvg(head)) return { format: 'svg' };
  if (/^AC(10\d\d|[12]\.\d)/.test(raw)) return { format: 'dwg' };
  if (head.trimStart().startsWith('<') && head.includes('<LightBurnProject')) return { format: 'lightburn' };
  const extension = /\.(\w+)$/.exec(name)?.[1].toLowerCase() ?? '';
  // Viewers look for the header in the first kilobyte.
  if (/^\s*%PDF-/.test(raw) || (/^(pdf|ai)$/.test(extension) && raw.includes('%PDF-')))
    return { format: 'pdf' };
  const bySignature = FOREIGN.find((entry) => entry[3]?.test(raw));
  const byExtension = FOREIGN.find((entry) => entry[4]?.test(extension));
  // An Illustrator document is a PostScript file inside, unless it is a PDF.
  const found = extension === 'ai' ? byExtension : (bySignature ?? byExtension);
  if (found) return foreign(found);
  // Its own reader can best say what is wrong with a file that has lost its signature.
  const named = BY_EXTENSION.find(([, pattern]) => pattern.test(extension))?.[0];
  if (named) return { format: named };
  const mayBeSvg = raw.startsWith('\x1f\x8b') || /^\s*<(\?|!--)/.test(head);
  return /^svgz?$/.test(extension) && mayBeSvg ? { format: 'svg' } : undefined;
}
