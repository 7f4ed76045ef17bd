// Genomes, and how two of them are lined up by innovation number to be compared or crossed.
import type { Random } from '../../../run/random.ts';
import type { Link } from './innovations.ts';

export interface Gene {
  readonly link: Link;
  readonly weight: number;
  readonly enabled: boolean;
}

/** In order of innovation. Its hidden neurons are those that its links name. */
export type Genome = readonly Gene[];

/** Visits each innovation of either genome. One is excess if it is newer than all of the other genome. */
function align(a: Genome, b: Genome, visit: (inA?: Gene, inB?: Gene, excess?: boolean) => void): void {
  let indexA = 0;
  let indexB = 0;
  while (indexA < a.length && indexB < b.length) {
    const lead = a[indexA].link.innovation - b[indexB].link.innovation;
    visit(lead <= 0 ? a[indexA++] : undefined, lead >= 0 ? b[indexB++] : undefined, false);
  }
  while (indexA < a.length) visit(a[indexA++], undefined, true);
  while (indexB < b.length) visit(undefined, b[indexB++], true);
}

/** The number of genes that only one has, plus the mean difference of the other weights in units of `scale`. */
export function distanceBetween(a: Genome, b: Genome, scale: number): number {
  let unmatched = 0;
  let matched = 0;
  let difference = 0;
  align(a, b, (inA, inB) => {
    if (inA && inB) {
      matched++;
      difference += Math.abs(inA.weight - inB.weight);
    } else unmatched++;
  });
  return unmatched + difference / Math.max(1, matched) / scale;
}

/** Luque's rule: a matching gene comes from either parent, disjoint ones from both, excess from the fitter. */
export function cross(fitter: Genome, other: Genome, random: Random): Genome {
  const child: Gene[] = [];
  align(fitter, other, (ours, theirs, excess) => {
    if (ours && theirs) child.push(random.next() < 0.5 ? ours : theirs);
    else if (ours) child.push(ours);
    else if (theirs && !excess) child.push(theirs);
  });
  return child;
}
