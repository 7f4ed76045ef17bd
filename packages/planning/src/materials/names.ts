// When two names of a material are the same, and when they are only near.
import { readLength } from '@offcut/model';
import { withinEdits } from '@offcut/model/fields';
import type { MaterialName } from './material.ts';

/** Without case and spare spaces. It also tells which customers are one. */
export const foldName = (name: string): string =>
  name.normalize('NFKC').trim().replace(/\s+/g, ' ').toLowerCase();

/** A name with a grade or a finish, unless it says that already. */
export const joinNames = (name: string, more: string): string =>
  ` ${foldName(name)} `.includes(` ${foldName(more)} `) ? name : `${name} ${more}`.trim();

/** 1/8 in is 3.175 mm, which lists round to 3.18. */
const SAME_WITHIN = 0.0051;
/** 19 mm and 3/4 in are near, and 3 mm and 1/8 in are not. */
const NEAR_SHARE = 0.03;

export const isSameThickness = (a?: number, b?: number): boolean =>
  a === undefined || b === undefined ? a === b : Math.abs(a - b) < SAME_WITHIN;

const LENGTH = String.raw`\d+(?:[.,]\d+)? ?(?:mm|in|")?|(?:\d+[ -])?\d+[/⁄]\d+ ?(?:in|")?`;
const AFTER = new RegExp(`^(.*?[^ ,-])[ ,-]+(?:t ?=? ?)?(${LENGTH})$`);
const BEFORE = new RegExp(`^(${LENGTH})[ ,-]+(.+)$`);

/** Folded, and with a thickness that stands in the name taken out of it: `Oak 18` is Oak of 18 mm. */
export function canonical({ name, thickness }: MaterialName): MaterialName {
  const folded = foldName(name);
  const [after, before] = [AFTER.exec(folded), BEFORE.exec(folded)];
  for (const [rest, written] of [after?.slice(1) ?? [], before?.slice(1).reverse() ?? []]) {
    const said = written && readLength(written.replace('⁄', '/'), /[/⁄]/.test(written) ? 'in' : 'mm');
    // A larger number is a grade, as in Aluminium 5083 or Stainless 304.
    if (said && said <= 100 && isSameThickness(said, thickness ?? said))
      return { name: rest, thickness: said };
  }
  return { name: folded, thickness };
}

/** The names that a material has with its finish. The second is for a name that has its thickness in it. */
export const finishedNames = ({ finish = '', ...plain }: MaterialName): MaterialName[] =>
  [plain, canonical(plain)].map((each) => ({ ...each, name: joinNames(each.name, finish) }));

/** Whether a user who asks for one means the other. What the question leaves out may be anything. */
export function isMeant(asked: MaterialName, material: MaterialName): boolean {
  const wanted = canonical(asked);
  return [material, ...(material.finish ? finishedNames(material) : [])]
    .map(canonical)
    .some(
      (found) =>
        (wanted.name === '' || wanted.name === found.name) &&
        (wanted.thickness === undefined || isSameThickness(wanted.thickness, found.thickness)),
    );
}

const wordsOf = (name: string): string[] =>
  name
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .match(/\p{L}+|\p{N}+/gu) ?? [];

function areNearNames(a: string, b: string): boolean {
  const [fewer, more] = [wordsOf(a), wordsOf(b)].sort((x, y) => x.length - y.length);
  if (fewer.every((word) => more.includes(word))) return true;
  const [x, y] = [fewer.join(''), more.join('')];
  // S235 and S275 differ in one character, and are different steels.
  const haveSameDigits = x.replace(/\D/g, '') === y.replace(/\D/g, '');
  return x === y || (haveSameDigits && Math.min(x.length, y.length) >= 4 && withinEdits(x, y, 1));
}

/** Of two canonical names: whether one may have been meant for the other. */
export function areNear(a: MaterialName, b: MaterialName): boolean {
  const isThicknessNear =
    a.thickness === undefined ||
    b.thickness === undefined ||
    Math.abs(a.thickness - b.thickness) <= NEAR_SHARE * a.thickness;
  return isThicknessNear && areNearNames(a.name, b.name);
}
