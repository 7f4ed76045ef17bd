import { quote } from '../quote.ts';

export type LayerRole = 'cut' | 'mark' | 'ignore';

/** How one front end words warnings. The facts and the sentences round them are the same in all. */
export interface Voice {
  /** Puts a file's name before a sentence that starts in lower case. */
  about(file: string, sentence: string): string;
  /** False where a picture shows the places instead. */
  readonly namesPlaces: boolean;
  length(millimetres: number): string;
  size(length: number, width: number): string;
  readonly advice: Advice;
}

/** What a user of that front end does to have a drawing read in another way. */
export interface Advice {
  /** These three follow "If that is wrong," "If so," and "Check". */
  readonly giveUnit: string;
  readonly forceUnit: string;
  readonly unit: string;
  /** Ends the sentence that says why the unit given was not used. */
  readonly unlessForced: string;
  /** Follows "raise". */
  readonly gap: string;
  readonly dropBorder: string;
  readonly ignoreLayer: string;
  /** A whole sentence. */
  readonly chooseSizes: string;
  /** Follows "Use". */
  role(role: LayerRole): string;
  /** Follows "Use". Has one colour or line type cut, and changes no other. Without it, `role` is used. */
  cutToo?(name: string): string;
}

/** The voice of every `message` that the library gives. Its advice names the command's flags. */
export const PLAIN_VOICE: Voice = {
  about: (file, sentence) => `${file}: ${sentence}`,
  namesPlaces: true,
  length: (millimetres) => `${millimetres} mm`,
  size: (length, width) => `${length} x ${width} mm`,
  advice: {
    giveUnit: 'give the unit with --unit',
    forceUnit: 'give the right one with --unit and --force-unit',
    unit: '--unit',
    unlessForced: ', unless you add --force-unit',
    gap: '--gap',
    dropBorder: 'add --drop-border',
    ignoreLayer: '--ignore its layer',
    chooseSizes: 'Choose with --size.',
    role: (role) => `--${role}`,
    cutToo: (name) => `--role ${quote(`${name}=cut`)}`,
  },
};
