import type { Opener } from '../open-drawing.ts';

export const openLightBurn: Opener = async (_, report) => {
  throw report.refusal(
    'the file is a LightBurn project, which Offcut does not read. Export it as SVG or DXF.',
  );
};
