import { InputError, type Part } from '@offcut/model';

type Named = Pick<Part, 'id' | 'source'>;

/** The parts that a flag names: by id, by a pattern with `*`, or by the drawing that they came from. */
export function selectParts<Item extends Named>(parts: readonly Item[], name: string): Item[] {
  const exact = parts.filter(({ id }) => id === name);
  if (exact.length > 0) return exact;

  const pieces = name.split(/\*+/).map((piece) => piece.replace(/[^\p{L}\p{N}]/gu, asLiteral));
  const pattern = new RegExp(`^${pieces.join('.*')}$`, 'isu');
  const namesOf = ({ id, source }: Item): string[] =>
    source?.file ? [id, source.file, source.file.replace(/.*[/\\]/s, '')] : [id];
  const matches = parts.filter((part) => namesOf(part).some((candidate) => pattern.test(candidate)));
  if (matches.length > 0) return matches;
  throw new InputError(`There is no such part. ${partNames(parts)}`);
}

const asLiteral = (character: string): string => `\\u{${character.codePointAt(0)?.toString(16)}}`;

export function partNames(parts: readonly Named[]): string {
  const shown = parts.slice(0, 12).map(({ id }) => id);
  return `The parts are ${shown.join(', ')}${parts.length > shown.length ? ' and more; see offcut inspect' : ''}.`;
}
