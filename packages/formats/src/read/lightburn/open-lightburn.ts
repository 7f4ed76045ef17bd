import { scaling } from '@offcut/geometry/matrix';
import { MM_PER_UNIT } from '@offcut/model';
import { readXml } from '../../encoding/data-xml.ts';
import type { Opener } from '../drawing-file.ts';
import { layerKey } from '../meaning/layer-names.ts';
import { rulesOf } from '../meaning/rules.ts';
import { chooseScale } from '../repair/scale.ts';
import { readLayers } from './layers.ts';
import { ShapeWalker, usedLayers } from './shape-walker.ts';
import { layerUses } from './uses.ts';

export const openLightBurn: Opener = async (bytes, opening) => {
  const project = readXml(bytes, opening.file);
  if (project.name !== 'LightBurnProject') {
    throw opening.refusal('the file is XML, but no LightBurn project. Save the design as a .lbrn2 project.');
  }
  const { all, untagged } = usedLayers(project);
  const layers = readLayers(project, all, opening);
  // Coordinates are millimetres from the machine's origin, which may be at the right or at the rear.
  const [x, y] = ['MirrorX', 'MirrorY'].map((name) =>
    /^(true|1)$/i.test(project.attributes.get(name) ?? '') ? -1 : 1,
  );
  return {
    sketch(options, report) {
      const scale = chooseScale(
        { matrix: scaling(x, y), unit: 'millimetres', basis: 'declared' },
        options,
        report,
        (unit) => scaling(x * MM_PER_UNIT[unit], y * MM_PER_UNIT[unit]),
      );
      const uses = layerUses(
        layers.filter(({ index }) => untagged.has(index)),
        options,
        report,
      );
      const named = new Set(rulesOf(options).map(({ name }) => layerKey(name)));
      const walker = new ShapeWalker(layers, uses, named, scaling(x, y), report);
      walker.drawAll(project, { matrix: scale.matrix });
      const lightburn = layers.filter(({ type }) => type !== 'Tool');
      return { figures: walker.figures, labels: walker.labels, scale, kept: { lightburn } };
    },
  };
};
