// Choosing the part for a pocket: the one that touches most there, for its size and by its own standards.
import type { Random } from '../../run/random.ts';
import { type Board, type Pocket, SLACK } from './board.ts';
import type { Kind } from './kind.ts';
import type { Silhouette } from './silhouette.ts';

/** The share of the tries that is spread over all sizes. The rest go to the sizes round the best so far. */
const SPREAD = 0.35;
/** Those are this share of the kinds, and this share of them are larger than the best. */
const NEAR = 0.16;
const LARGER = 0.68;
/** If nothing was found, this share of the rest goes to the smallest kinds. */
const SMALLEST = 0.3;
/** A fit this near to the best is shifted by a few rows, to see if it gets better. */
const PROMISING = 0.1;
/** No fit is expected to have more contact than this. */
const BEST_CONTACT = 0.9;

export interface Fit {
  readonly kind: Kind;
  readonly silhouette: Silhouette;
  readonly x: number;
  readonly row: number;
}

/** How many kinds come before the first that is no larger than this area. */
function countLarger(kinds: readonly Kind[], area: number): number {
  let first = 0;
  for (let end = kinds.length; first < end; ) {
    const middle = (first + end) >> 1;
    if (kinds[middle].figure.area > area) first = middle + 1;
    else end = middle;
  }
  return first;
}

export class Choice {
  fit: Fit | undefined;
  /** The slides that were made, and those of them that found room. */
  slides = 0;
  found = 0;
  private score = -Infinity;
  private bestAt = -1;
  /** The best position of the silhouette in hand. */
  private contact = 0;
  private row = 0;
  private x = 0;

  /** `kinds` has the largest first, and a part may start up to `depth` into the pocket. */
  constructor(
    private readonly board: Board,
    private readonly pocket: Pocket,
    private readonly depth: number,
    private readonly kinds: readonly Kind[],
    private readonly random: Random,
    private readonly noise: number,
  ) {}

  /** Looks at about so many kinds. */
  make(tries: number): this {
    const { kinds } = this;
    const first = countLarger(kinds, this.pocket.room);
    const count = kinds.length - first;
    if (count <= tries) return this.sample(first, kinds.length, count);
    this.sample(first, kinds.length, SPREAD * tries);
    const rest = (1 - SPREAD) * tries;
    if (this.bestAt < 0) return this.sample(kinds.length - Math.ceil(SMALLEST * rest), kinds.length, rest);
    const near = Math.max(rest, NEAR * count);
    const from = Math.max(first, Math.floor(this.bestAt - LARGER * near));
    return this.sample(from, Math.min(kinds.length, Math.floor(from + near)), rest);
  }

  private sample(from: number, to: number, count: number): this {
    const stride = Math.max(1, (to - from) / count);
    for (let at = from + (stride > 1 ? this.random.next() * stride : 0); at < to; at += stride)
      this.tryKind(at | 0);
    return this;
  }

  private tryKind(index: number): void {
    const kind = this.kinds[index];
    const bonus = kind.worth - kind.usual + (this.noise && this.noise * this.random.next());
    if (bonus + BEST_CONTACT < this.score) return;
    let most = -Infinity;
    for (const silhouette of kind.silhouettes) {
      this.tryCorners(silhouette);
      most = Math.max(most, this.contact);
      if (this.contact === -Infinity || this.contact + bonus < this.score - PROMISING) continue;
      for (let step = 4; step >= 1; step >>= 1)
        if (!this.tryRow(silhouette, this.row - step)) this.tryRow(silhouette, this.row + step);
      if (this.contact + bonus <= this.score) continue;
      this.score = this.contact + bonus;
      this.bestAt = index;
      this.fit = { kind, silhouette, x: this.x, row: this.row };
    }
    if (most > -Infinity) kind.learn(most);
  }

  /** With its nose at either end of the pocket's floor, and with its side against either wall. */
  private tryCorners(silhouette: Silhouette): void {
    const { floor, mouth, x } = this.pocket;
    const top = Math.floor(this.board.width + SLACK - silhouette.width);
    this.board.glow.extendTo(x + this.depth + silhouette.length);
    this.contact = -Infinity;
    const a = Math.max(0, Math.min(top, floor[0] - silhouette.noseFrom));
    const b = Math.max(0, Math.min(top, floor[1] - silhouette.noseTo));
    const c = Math.min(top, mouth[0]);
    const d = Math.max(0, Math.min(top, mouth[1] + 1 - silhouette.rows));
    this.tryRow(silhouette, a);
    if (b !== a) this.tryRow(silhouette, b);
    if (c !== a && c !== b) this.tryRow(silhouette, c);
    if (d !== a && d !== b && d !== c) this.tryRow(silhouette, d);
  }

  /** True if this is the silhouette's best position so far. */
  private tryRow(silhouette: Silhouette, row: number): boolean {
    const { board, pocket } = this;
    if (row < 0 || row + silhouette.width > board.width + SLACK) return false;
    if (row + silhouette.noseTo < pocket.mouth[0] || row + silhouette.noseFrom > pocket.mouth[1])
      return false;
    this.slides++;
    const x = board.slide(silhouette, row, pocket.x + this.depth);
    if (x === Infinity) return false;
    this.found++;
    const contact = board.glow.contact(silhouette, x, row);
    if (contact <= this.contact) return false;
    this.contact = contact;
    this.row = row;
    this.x = x;
    return true;
  }
}
