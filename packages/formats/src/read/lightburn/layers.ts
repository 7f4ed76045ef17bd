import { LIGHTBURN_NAME, type LightBurnLayer, type LightBurnPass } from '@offcut/model';
import { elementsAt, type XmlElement } from '../../encoding/data-xml.ts';
import { FIRST_TOOL_LAYER } from '../../encoding/lightburn-palette.ts';
import { DRAWING_LIMITS } from '../limits.ts';
import type { Report } from '../report.ts';

const settingOf = ({ attributes }: XmlElement): string | undefined => attributes.get('Value');

function passOf(element: XmlElement): LightBurnPass {
  const settings = element.children.flatMap((child) => {
    const value = settingOf(child);
    return value !== undefined && child.name !== 'index' && LIGHTBURN_NAME.test(child.name)
      ? [[child.name, value]]
      : [];
  });
  return { type: element.attributes.get('type') ?? 'Cut', settings: Object.fromEntries(settings) };
}

/** The layers with these indexes. One that the file does not list has LightBurn's defaults. */
export function readLayers(
  project: XmlElement,
  indexes: ReadonlySet<number>,
  report: Report,
): LightBurnLayer[] {
  // An index has settings for its vectors, and others for its pictures.
  const listed = new Map(
    ['CutSetting_Img', 'CutSetting']
      .flatMap((name) => elementsAt(project, name))
      .map((element) => [Number(elementsAt(element, 'index').map(settingOf)[0] ?? 0), element]),
  );
  const layers = [...indexes]
    .sort((a, b) => a - b)
    .map((index): LightBurnLayer => {
      const element = listed.get(index);
      const pass = element ? passOf(element) : { type: 'Cut', settings: {} };
      const subLayers = element ? elementsAt(element, 'SubLayer').map(passOf) : [];
      return {
        index,
        ...pass,
        ...(index >= FIRST_TOOL_LAYER && { type: 'Tool' }),
        ...(subLayers.length > 0 && { subLayers }),
      };
    });
  report
    .allowance(
      DRAWING_LIMITS.layerSettings,
      "its layers' settings have more than # characters. Save it again in LightBurn.",
    )
    .spend(JSON.stringify(layers).length);
  return layers;
}
