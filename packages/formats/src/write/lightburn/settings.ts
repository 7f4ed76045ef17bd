import { LIGHTBURN_NAME, type LightBurnLayer, type LightBurnPass } from '@offcut/model';
import { xml } from '../svg/elements.ts';

const values = (settings: LightBurnPass['settings']): string =>
  Object.entries(settings)
    .flatMap(([name, value]) => (LIGHTBURN_NAME.test(name) ? `<${name} Value="${xml(value)}"/>\n` : []))
    .join('');

/** Layer by layer, inner shapes first, and otherwise in the file's order, which is the cutting order. */
export const PREFERENCES = `<UIPrefs>\n${values({
  Optimize_ByLayer: '0',
  Optimize_ByGroup: '-1',
  Optimize_ByPriority: '-1',
  Optimize_InnerToOuter: '1',
  Optimize_ReduceTravel: '0',
})}</UIPrefs>\n`;

export function cutSetting({ index, type, settings, subLayers = [] }: LightBurnLayer): string {
  const passes = subLayers.map(
    (pass, at) =>
      `<SubLayer type="${xml(pass.type)}" index="${at + 1}">\n${values(pass.settings)}</SubLayer>\n`,
  );
  const { index: _, ...others } = settings;
  const body = values({ index: String(index), ...others }) + passes.join('');
  if (type !== 'Image') return `<CutSetting type="${xml(type)}">\n${body}</CutSetting>\n`;
  // Vectors do not take a picture's settings, and without their own they would be cut.
  return `<CutSetting_Img type="Image">\n${body}</CutSetting_Img>\n<CutSetting type="Scan">\n${body}</CutSetting>\n`;
}
