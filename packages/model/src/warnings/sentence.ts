// The forms that an entry of the catalogue can take. Each one's first argument is the warning's parameters.
import type { Point } from '@offcut/geometry';
import type { Voice } from './voice.ts';

export type Sentence<Given, Text = string> = (parameters: Given, voice: Voice) => Text;

/** Parameters and nothing more. */
type None = Record<never, never>;

export type InDrawing = {
  readonly file: string;
  /** How many cases the warning gathers. */
  readonly count: number;
  /** The first few, in the drawing's own coordinates. Each is a point, or the two ends of a line. */
  readonly places: readonly (readonly Point[])[];
};

/** A sentence that holds the file's name itself. */
export const ofFile = <Given = None>(
  sentence: Sentence<Given & { file: string }>,
): NoInfer<typeof sentence> => sentence;

/** A sentence that follows the file's name. */
export const aboutFile =
  <Given = None>(sentence: Sentence<Given & { file: string }>): NoInfer<typeof sentence> =>
  (parameters, voice) =>
    voice.about(parameters.file, sentence(parameters, voice));

/** A sentence that follows a drawing's name, and comes before the places. */
export const inDrawing =
  <Given = None>(sentence: Sentence<Given & InDrawing>): NoInfer<typeof sentence> =>
  (parameters, voice) =>
    voice.about(parameters.file, sentence(parameters, voice) + (voice.namesPlaces ? at(parameters) : ''));

function at({ places, count }: InDrawing): string {
  if (places.length === 0) return '';
  const named = places.map((place) => place.map(([x, y]) => `(${x}, ${y})`).join(' to '));
  return ` At ${named.join(', ')}${count > named.length ? ` and ${count - named.length} more` : ''}.`;
}

export type GivenTo<Entry> = Entry extends Sentence<infer Given, unknown> ? Given : never;

/** For a code with several cases, which the parameter `kind` tells apart. A kind of a later release has no sentence. */
export function byKind<Kinds extends Record<string, Sentence<never>>>(
  kinds: Kinds,
): Sentence<
  { [Kind in keyof Kinds]: { kind: Kind } & GivenTo<Kinds[Kind]> }[keyof Kinds],
  string | undefined
> {
  return (parameters, voice) => kinds[parameters.kind]?.(parameters as never, voice);
}
