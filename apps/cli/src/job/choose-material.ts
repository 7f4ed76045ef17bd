// `--material` and `--thickness`.
import { type Input, keepLines, orderOf } from '@offcut/formats/on-demand';
import { InputError } from '@offcut/model';
import { quoteSome } from '@offcut/model/warnings';
import {
  groupByMaterial,
  isMeant,
  type MaterialName,
  materialLabel,
  type OrderLine,
  type Rack,
  readThickness,
} from '@offcut/planning';
import type { PartFlags } from '../flags/groups.ts';
import { flagValue } from '../flags/values.ts';

export function askedMaterial({ material: name = '', thickness: text }: PartFlags): MaterialName | undefined {
  const thickness = flagValue('--thickness', text, (typed) => {
    try {
      return readThickness(typed, name);
    } catch (error) {
      throw error instanceof InputError ? new InputError(`That ${error.message}`) : error;
    }
  });
  return name.trim() === '' && thickness === undefined ? undefined : { name: name.trim(), thickness };
}

/** The different materials that lines with a quantity name. */
export const materialsOf = (lines: readonly OrderLine[], rack?: Rack): MaterialName[] =>
  groupByMaterial(
    lines.filter(({ material, part }) => material && part.quantity > 0),
    rack,
  ).groups.flatMap(({ material }) => material ?? []);

export const materialList = (materials: readonly MaterialName[]): string =>
  quoteSome(materials.map((each) => materialLabel(each)));

/** The lines of the asked material. Where a list is silent on the name or the thickness, the flags supply it. */
export function withMaterial(input: Input, asked: MaterialName | undefined): Input {
  if (!asked) return input;
  const { lines } = orderOf(input);
  const hasNames = lines.some(({ material }) => material?.name);
  const hasThicknesses = lines.some(({ material }) => material?.thickness !== undefined);
  const completed = (material?: MaterialName): MaterialName => ({
    ...material,
    name: hasNames ? (material?.name ?? '') : asked.name,
    thickness: hasThicknesses ? material?.thickness : asked.thickness,
  });
  const kept = keepLines(input, ({ material }) => isMeant(asked, completed(material)));
  if (kept.parts.length > 0)
    return { ...kept, lines: kept.lines?.map((line) => ({ ...line, material: completed(line.material) })) };
  throw new InputError(
    `${input.name} has no parts of ${materialList([asked])}. Give --material and --thickness one of ${materialList(materialsOf(lines))}.`,
  );
}
