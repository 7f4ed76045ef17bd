// Turns a choice between rules α and β for each copy into a layout (Nunes, algorithm 7).
//
// The two rules often agree, and layouts that start alike repeat each other's work. So every decision is kept in a
// tree, in which both rules lead to the same node where they give the same spot.
import type { Part } from '@offcut/model';
import type { Builder } from '../constructive/builder.ts';
import { alpha, beta } from '../constructive/candidates.ts';
import type { Draft, Spot } from '../placement/index.ts';

export const RULES = [alpha, beta];
/** An index into `RULES`. */
export type Choice = 0 | 1;

/** The tree is forgotten when it has this many nodes. */
const MOST_NODES = 100_000;

interface Decision {
  /** Undefined if the sheet that was tried had no room. */
  readonly spot: Spot | undefined;
  readonly next: [Decision | undefined, Decision | undefined];
}

const decision = (spot?: Spot): Decision => ({ spot, next: [undefined, undefined] });

export class Decoder {
  private root = decision();
  private nodes = 0;
  /** How many decisions have been made by only one of the rules. */
  private forks = 0;

  constructor(
    private readonly builder: Builder,
    readonly order: readonly Part[],
  ) {}

  /** True once every layout that the two rules can give has been built. */
  get exhausted(): boolean {
    return this.nodes > 0 && this.forks === 0;
  }

  /** Undefined if time ran out. */
  decode(choices: readonly Choice[]): Draft | undefined {
    if (this.nodes > MOST_NODES) [this.root, this.nodes, this.forks] = [decision(), 0, 0];
    const draft = this.builder.placer.draft();
    let last = this.root;
    const whole = draft.placeAll(this.order, (nest, part, index) => {
      const choice = choices[index];
      last = last.next[choice] ?? this.branch(last, choice, this.builder.choose(nest, part, RULES[choice]));
      return last.spot;
    });
    return whole ? draft : undefined;
  }

  private branch(from: Decision, choice: Choice, spot: Spot | undefined): Decision {
    const other = from.next[1 - choice];
    const to = other && this.agree(other.spot, spot) ? other : decision(spot);
    from.next[choice] = to;
    this.forks += other ? -1 : 1;
    this.nodes++;
    return to;
  }

  private agree(a: Spot | undefined, b: Spot | undefined): boolean {
    if (!a || !b) return a === b;
    return a.shape === b.shape && Math.abs(a.x - b.x) + Math.abs(a.y - b.y) <= this.builder.placer.tolerance;
  }
}
