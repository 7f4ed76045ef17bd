import type { InputEncoding } from './input-encoding.ts';
import type { MarkerMaker, Selector } from './marker.ts';
import type { Network } from './networks/network.ts';

/** A network has an eligibility and then a turn for each part. */
export const OUTPUTS_PER_PART = 2;
const STEPS_PER_LINK = 0.002;
const STEPS_PER_PART = 0.1;

/** Of the parts with copies left, takes the most eligible, at that part's own turn. */
export function networkSelector(network: Network, encoding: InputEncoding, maker: MarkerMaker): Selector {
  const { inputs, outputs } = network;
  const { parts, placer } = maker;
  encoding.begin(inputs);
  return (left, last) => {
    encoding.update(inputs, left, last);
    network.activate();
    placer.meter.charge(STEPS_PER_LINK * network.linkCount + STEPS_PER_PART * parts.length);
    let chosen = -1;
    for (let index = 0; index < parts.length; index++) {
      if (!left.has(parts[index])) continue;
      if (chosen < 0 || outputs[OUTPUTS_PER_PART * index] > outputs[OUTPUTS_PER_PART * chosen])
        chosen = index;
    }
    return maker.turned(parts[chosen], outputs[OUTPUTS_PER_PART * chosen + 1]);
  };
}
