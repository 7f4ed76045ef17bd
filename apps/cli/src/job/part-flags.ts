import { InputError, type Part } from '@offcut/model';
import type { PartFlags } from '../flags/groups.ts';
import { count, flagValue, numberThat, rotations } from '../flags/values.ts';
import { selectParts } from './select-parts.ts';

const tiltAngle = numberThat((value) => value >= 0 && value <= 180, 'an angle from 0 to 180');
const priority = numberThat(() => true, 'a part and a number, such as bracket=2');

function change(parts: readonly Part[], name: string, changes: Partial<Part>): Part[] {
  const chosen = new Set(selectParts(parts, name));
  return parts.map((part) => (chosen.has(part) ? { ...part, ...changes } : part));
}

function withPriority(parts: readonly Part[], text: string): Part[] {
  const at = text.lastIndexOf('=');
  if (at < 0) throw new InputError('Give a part and a number, such as bracket=2.');
  return change(parts, text.slice(0, at), { priority: priority(text.slice(at + 1)) });
}

function withFiller(parts: readonly Part[], text: string): Part[] {
  const at = parts.some(({ id }) => id === text) ? -1 : text.lastIndexOf('=');
  if (at < 0) return change(parts, text, { filler: true });
  return change(parts, text.slice(0, at), { filler: true, quantity: count(text.slice(at + 1)) });
}

/** The parts with the rules that the flags set. `--quantity` is applied later, with the bundles. */
export function applyPartFlags(given: readonly Part[], flags: PartFlags): Part[] {
  const angles = flagValue('--rotations', flags.rotations, rotations);
  const tilt = flagValue('--tilt', flags.tilt, tiltAngle);
  let parts = given.map((part) => ({
    ...part,
    rotations: angles ?? part.rotations,
    tilt: tilt ?? part.tilt,
    mirror: flags.mirror ?? part.mirror,
  }));
  for (const text of flags.priority ?? [])
    parts = flagValue('--priority', text, (it) => withPriority(parts, it));
  for (const text of flags.filler ?? []) parts = flagValue('--filler', text, (it) => withFiller(parts, it));
  return parts;
}
