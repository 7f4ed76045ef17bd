// A shape is cut by upright lines into bands, each of which meets any upright line only once. Two bands then
// overlap at exactly the heights between "wholly below" and "wholly above", which are two lifts. That one test
// covers primitives that cross, a shape inside another, and a shape lying on its twin.
//
//        .--+-----+--.
//       /   |__2__|   \        a ring is four bands
//      |  1 (     ) 4  |
//       \   |--3--|   /
//        '--+-----+--'
import { type Box, type Ring, ringEdges, type Shape } from '@offcut/geometry';
import { parallelTo } from './parallel.ts';
import { clipped, heightAt, type Primitive, primitivesOf, upsideDown } from './primitive.ts';
import { Profile } from './profile.ts';

export interface Band extends Box {
  readonly roof: Profile;
  /** Upside down. */
  readonly floor: Profile;
}

/** A stretch of a ring that never turns back along x, listed from left to right. */
type Chain = Primitive[];

const leftOf = (chain: Chain): number => chain[0].x0;
const rightOf = (chain: Chain): number => chain[chain.length - 1].x1;

function chainsOf(ring: Ring, upright: number): Chain[] {
  const steps = ringEdges(ring)
    .flatMap(([start, end]) => primitivesOf(start, end))
    .filter(({ piece }) => piece.x1 - piece.x0 > upright);
  const turns = steps.flatMap(({ rightward }, at) => (rightward === steps.at(at - 1)?.rightward ? [] : [at]));
  const twice = [...steps, ...steps].map(({ piece }) => piece);
  return turns.map((from, at) => {
    const chain = twice.slice(from, turns[at + 1] ?? turns[0] + steps.length);
    return steps[from].rightward ? chain : chain.reverse();
  });
}

interface Strip {
  readonly floor: Chain;
  readonly roof: Chain;
  readonly left: number;
  right: number;
}

/** A sweep from left to right. Between two ends of chains, the chains pair off from the bottom up. */
function stripsOf(chains: readonly Chain[], tolerance: number): Strip[] {
  const stops = chains.flatMap((chain) => [leftOf(chain), rightOf(chain)]).sort((a, b) => a - b);
  const strips: Strip[] = [];
  let open = new Map<Chain, Strip>();
  for (let at = 1; at < stops.length; at++) {
    const [left, right] = [stops[at - 1], stops[at]];
    if (right - left <= tolerance / 2) continue;
    const x = (left + right) / 2;
    const stack = chains
      .filter((chain) => leftOf(chain) < x && x < rightOf(chain))
      .map((chain) => ({ chain, y: heightAt(chain.find(({ x1 }) => x1 >= x) ?? chain[0], x) }))
      .sort((a, b) => a.y - b.y);
    const before = open;
    open = new Map();
    for (let level = 1; level < stack.length; level += 2) {
      const [floor, roof] = [stack[level - 1].chain, stack[level].chain];
      let strip = before.get(floor);
      if (strip?.roof !== roof) {
        strip = { floor, roof, left, right };
        strips.push(strip);
      }
      strip.right = right;
      open.set(floor, strip);
    }
  }
  return strips;
}

/** The bands of a shape grown by `gap`. Its holes must lie inside it and apart from each other. */
export function bandsOf({ outline, holes }: Shape, gap: number, tolerance: number): Band[] {
  const upright = tolerance / 64;
  const chains = [outline, ...holes].flatMap((ring) => chainsOf(ring, upright));
  return stripsOf(chains, tolerance).map(({ left, right, ...sides }) => {
    const within = (chain: Chain): Primitive[] =>
      chain
        .filter(({ x0, x1 }) => Math.min(x1, right) > Math.max(x0, left))
        .map((piece) => clipped(piece, left, right));
    const roof = new Profile(parallelTo(within(sides.roof), gap, tolerance));
    const floor = new Profile(parallelTo(within(sides.floor).map(upsideDown), gap, tolerance));
    return { minX: left - gap, minY: -floor.top, maxX: right + gap, maxY: roof.top, roof, floor };
  });
}
