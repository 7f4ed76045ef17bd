// The command, the library, the API and the page's download menu all take their formats from this table.
// It loads nothing, and a writer loads when it is first used, so that the command starts quickly.
import { cutFile, type Format, report } from './format.ts';

/** In the order of the menu. A key is the format's name in the API, and its extension unless others are given. */
const FORMATS = {
  dxf: cutFile('DXF, for CAM and CAD', async () => (await import('./dxf/write-dxf.ts')).writeDxf, {
    contentType: 'image/vnd.dxf',
    options: ['unit', 'dxfVersion', 'labels', 'sheetOutline', 'commonLine'],
  }),
  svg: cutFile('SVG, for laser software', async () => (await import('./svg/write-svg.ts')).writeSvg, {
    contentType: 'image/svg+xml',
    options: ['unit', 'labels', 'sheetOutline', 'commonLine'],
    startSeconds: 0.3,
  }),
  lightburn: cutFile(
    'LightBurn project',
    async () => (await import('./lightburn/write-lightburn.ts')).writeLightBurn,
    {
      extensions: ['lbrn2', 'lbrn'],
      options: ['labels', 'sheetOutline', 'commonLine'],
    },
  ),
  hpgl: cutFile(
    'HPGL, for plotters and knife cutters',
    async () => (await import('./hpgl/write-hpgl.ts')).writeHpgl,
    {
      extensions: ['plt', 'hpgl'],
      options: ['labels', 'sheetOutline', 'commonLine'],
    },
  ),
  pdf: report(
    'PDF report, for the workshop',
    async () => (await import('./reports/pdf/write-pdf.ts')).writePdf,
    {
      contentType: 'application/pdf',
      options: ['unit'],
      startSeconds: 0.45,
    },
  ),
  csv: report(
    'CSV report, for a spreadsheet',
    async () => (await import('./reports/write-csv.ts')).writeCsv,
    {
      contentType: 'text/csv',
      options: ['unit'],
      startSeconds: 0.02,
    },
  ),
  json: {
    kind: 'layout',
    label: 'Layout as JSON',
    load: async () => (await import('./json/write-json.ts')).writeJson,
    contentType: 'application/json',
    options: [],
    startSeconds: 0.02,
  },
} satisfies Record<string, Format>;

export type OutputFormat = keyof typeof FORMATS;

export const OUTPUT_FORMATS = Object.keys(FORMATS) as readonly OutputFormat[];

/** A line of the table, in full. */
export const formatNamed = (name: OutputFormat): Required<Format> => ({
  extensions: [name],
  ...FORMATS[name],
});

/** With their dots, as help and errors list them. */
export const OUTPUT_EXTENSIONS = OUTPUT_FORMATS.flatMap((name) => formatNamed(name).extensions).map(
  (extension) => `.${extension}`,
);
