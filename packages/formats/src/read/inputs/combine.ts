import { isDeepStrictEqual } from 'node:util';
import { type Bundle, idGiver, type Placement, type Warning } from '@offcut/model';
import { warning } from '@offcut/model/warnings';
import { type Input, inputLines, type JobSettings } from './input.ts';

/** The parts of all inputs, with unique ids. Where inputs disagree on a setting, the first one holds. */
export function combineInputs(inputs: readonly Input[], name = inputs[0]?.name ?? ''): Input {
  const bundlesOf = ({ settings }: Input): readonly Bundle[] => settings.bundles ?? [];
  const partId = idGiver(inputs.flatMap(({ parts }) => parts.map(({ id }) => id)));
  const bundleId = idGiver(inputs.flatMap(bundlesOf).map(({ id }) => id));
  const renamed = inputs.map((input) => withIds(input, partId, bundleId));
  const warnings = renamed.flatMap((input) => input.warnings);

  const settings: JobSettings = Object.assign({}, ...renamed.map((input) => input.settings).reverse());
  const bundles = renamed.flatMap(bundlesOf);
  return {
    name,
    parts: renamed.flatMap(({ parts }) => parts),
    settings: bundles.length > 0 ? { ...settings, bundles } : settings,
    warnings: [...warnings, ...renamed.flatMap((input) => overruled(input, settings))],
    ...(renamed.some(({ lines }) => lines) && { lines: renamed.flatMap(inputLines) }),
  };
}

function overruled(input: Input, kept: JobSettings): Warning[] {
  const keys = (['stock', 'spacing', 'margin', 'fill', 'pinned'] as const).filter(
    (key) => input.settings[key] !== undefined && !isDeepStrictEqual(input.settings[key], kept[key]),
  );
  return keys.length > 0 ? [warning('settings-differ', { file: input.name, settings: keys })] : [];
}

function withIds(input: Input, partId: (id: string) => string, bundleId: (id: string) => string): Input {
  const { settings } = input;
  const parts = input.parts.map((part) => ({ ...part, id: partId(part.id) }));
  const partIds = new Map(input.parts.map(({ id }, index) => [id, parts[index].id]));
  const bundleIds = new Map(settings.bundles?.map(({ id }) => [id, bundleId(id)]));
  const follow = <Item extends Pick<Placement, 'part' | 'garment'>>(item: Item): Item => ({
    ...item,
    part: partIds.get(item.part) ?? item.part,
    ...(item.garment && { garment: { ...item.garment, bundle: bundleIds.get(item.garment.bundle) } }),
  });
  const bundles = settings.bundles?.map((bundle) => ({
    ...bundle,
    id: bundleIds.get(bundle.id) ?? bundle.id,
    pieces: bundle.pieces.map(follow),
  }));
  const pinned = settings.pinned?.map((sheet) => ({ ...sheet, placements: sheet.placements.map(follow) }));

  const changes = [...partIds].filter(([from, to]) => from !== to).map(([from, to]) => ({ from, to }));
  const renaming = warning('id-renamed', { file: input.name, changes });
  return {
    name: input.name,
    parts,
    settings: { ...settings, ...(bundles && { bundles }), ...(pinned && { pinned }) },
    warnings: changes.length > 0 ? [...input.warnings, renaming] : input.warnings,
    ...((input.lines || changes.length > 0) && { lines: inputLines(input).map(follow) }),
  };
}
