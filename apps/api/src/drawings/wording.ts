// How the API words a file's warnings and errors. What the command does with flags is a drawing's settings here.
import type { InputError, Warning } from '@offcut/model';
import { PLAIN_VOICE, type Voice, worded } from '@offcut/model/warnings';

const VOICE: Voice = {
  ...PLAIN_VOICE,
  advice: {
    giveUnit: 'give the unit',
    forceUnit: 'give the right one',
    unit: 'the unit',
    unlessForced: '',
    gap: 'the gap tolerance',
    dropBorder: 'leave out the border',
    ignoreLayer: 'ignore its layer',
    chooseSizes: 'Choose the sizes.',
    role: (role) => `the layer role "${role}"`,
  },
};

export const inApiWords = <Given extends Warning>(warning: Given): Given => ({
  ...warning,
  message: worded(warning, VOICE),
});

/** Why a file is refused, in a warning's form. */
export const refusalOf = ({ details, message }: InputError): Warning =>
  details ?? { code: 'unreadable', message };
