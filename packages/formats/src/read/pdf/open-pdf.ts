import type { Opener } from '../open-drawing.ts';

export const openPdf: Opener = async (_, report) => {
  throw report.refusal('the file is a PDF, which Offcut does not read. Export it as SVG or DXF.');
};
