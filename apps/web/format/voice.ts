import type { Voice } from '@offcut/model/warnings';

export const capitalized = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** It names the controls beside a drawing's picture. */
const ADVICE: Voice['advice'] = {
  giveUnit: 'choose the unit',
  forceUnit: 'choose the right one',
  unit: 'the unit',
  unlessForced: '',
  gap: 'the gap tolerance',
  dropBorder: 'leave out the border',
  ignoreLayer: 'ignore its layer',
  chooseSizes: 'Choose the sizes.',
  role: (role) => `the role “${capitalized(role)}”`,
};

/** How a page words warnings: in the organization's unit, and without the name of the file that it is showing. */
export function pageVoice({ length, size }: Pick<Voice, 'length' | 'size'>, shownFile?: string): Voice {
  return {
    about: (file, sentence) => (file === shownFile ? capitalized(sentence) : `${file}: ${sentence}`),
    namesPlaces: false,
    length,
    size,
    advice: ADVICE,
  };
}
