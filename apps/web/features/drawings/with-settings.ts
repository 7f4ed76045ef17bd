import { pick } from 'es-toolkit';
import type { Drawing } from './fixes.tsx';
import type { Settings } from './use-drawing-edits.ts';
import { keyOfLines } from './uses.ts';

function rolesAfter(known: Drawing['roles'], changes: Settings['roles']): Drawing['roles'] {
  if (changes === null) return known.filter(({ isFromRule }) => isFromRule);
  const changed = new Set(changes?.map(keyOfLines));
  const given = (changes ?? []).flatMap(({ by, name, role, depth = null }) =>
    role ? { by, name, role, depth, isFromRule: false } : [],
  );
  return [...known.filter((setting) => !changed.has(keyOfLines(setting))), ...given];
}

function answersAfter(known: Drawing['answers'], read: Settings['read']): Drawing['answers'] {
  if (read === null) return [];
  const answers = {
    ...Object.fromEntries(known.map(({ doubt, answer }) => [doubt, answer])),
    ...Object(read),
  };
  return Object.entries(answers).flatMap(([doubt, answer]) =>
    answer ? { doubt, answer: String(answer) } : [],
  );
}

/** The drawing as its controls show it while it is being read again. */
export function withSettings(drawing: Drawing, settings: Settings): Drawing {
  const { unit = drawing.chosenUnit, dropBorder = drawing.dropBorder } = settings;
  return {
    ...drawing,
    ...pick(settings, ['gap', 'pocketDepth', 'sizes', 'dpi', 'pages']),
    chosenUnit: unit,
    dropBorder: Boolean(dropBorder),
    roles: rolesAfter(drawing.roles, settings.roles),
    answers: answersAfter(drawing.answers, settings.read),
  };
}
