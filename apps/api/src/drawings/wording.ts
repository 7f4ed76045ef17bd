const SETTINGS: readonly (readonly [RegExp, string])[] = [
  [/ with --unit( and --force-unit)?/g, ''],
  [/, unless you add --force-unit/g, ''],
  [/--unit\b/g, 'the unit'],
  [/--gap\b/g, 'the gap tolerance'],
  [/add --drop-border/g, 'leave out the border'],
  [/--ignore its/g, 'ignore its'],
  [/ with --size\b/g, ' the sizes'],
  [/--(cut|mark|ignore)\b/g, 'the layer role "$1"'],
];

/** The readers' advice names flags of the command. Here those are a drawing's settings. */
export const withoutFlags = (message: string): string =>
  SETTINGS.reduce((text, [flag, words]) => text.replace(flag, words), message);
