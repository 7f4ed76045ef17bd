import type { Opener } from '../open-drawing.ts';

export const openDwg: Opener = async (_, report) => {
  throw report.refusal(
    'the file is an AutoCAD DWG drawing, which Offcut does not read. Export it as SVG or DXF.',
  );
};
