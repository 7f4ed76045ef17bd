import type { Material } from '../materials/operations.ts';
import type { Part } from '../parts/operations.ts';
import { type Contents, useContents } from '../parts/use-contents.ts';
import { useProjectHead } from '../shell/project.tsx';
import type { Head } from '../shell/project-head.ts';
import type { OptionValues } from '../strategies/choice.ts';

/** With a `materialId`, it has only the parts of that material. */
export type Order = Head & Contents & { readonly materialId?: string; readonly material?: Material };

export const partsToCut = ({ parts }: Order): Part[] => parts.filter(({ quantity }) => quantity > 0);

export function settingsOf({ settings, material }: Pick<Order, 'settings' | 'material'>) {
  const [spacing, margin] = [material?.spacing ?? settings.spacing, material?.margin ?? settings.margin];
  const { seconds, fanOut, seed, polish } = settings;
  const [strategy, strategyOptions] = [settings.strategy ?? '', settings.strategyOptions as OptionValues];
  return { spacing, margin, seconds, fanOut, seed, strategy, strategyOptions, polish };
}

/** The open project's parts, stock and settings, live. It has no data until all of the parts are here. */
export function useOrder() {
  const { head } = useProjectHead();
  const { data, ...query } = useContents();
  return { ...query, data: data && { project: data.project && { ...data.project, ...head } } };
}
