/** Inputs lie at depth 0 and outputs at 1. Links only lead deeper, so no mix of genomes can hold a cycle. */
export interface Neuron {
  readonly id: number;
  readonly depth: number;
}

export interface Link {
  /** Counts up in the order in which links first appeared anywhere in the run. */
  readonly innovation: number;
  readonly from: Neuron;
  readonly to: Neuron;
}

/** The run's record of structure. The same change gets the same number in whichever genome it happens. */
export class Innovations {
  /** The last of them is the bias, which always reads 1. */
  readonly inputs: readonly Neuron[];
  readonly outputs: readonly Neuron[];
  private readonly links = new Map<string, Link>();
  private readonly hidden = new Map<Link, Neuron>();

  constructor(inputs: number, outputs: number) {
    this.inputs = Array.from({ length: inputs + 1 }, (_, id) => ({ id, depth: 0 }));
    this.outputs = Array.from({ length: outputs }, (_, index) => ({ id: inputs + 1 + index, depth: 1 }));
  }

  get neuronCount(): number {
    return this.inputs.length + this.outputs.length + this.hidden.size;
  }

  link(from: Neuron, to: Neuron): Link {
    const key = `${from.id} ${to.id}`;
    const link = this.links.get(key) ?? { innovation: this.links.size, from, to };
    this.links.set(key, link);
    return link;
  }

  /** The neuron that splits this link in two. */
  middleOf(link: Link): Neuron {
    const depth = (link.from.depth + link.to.depth) / 2;
    const neuron = this.hidden.get(link) ?? { id: this.neuronCount, depth };
    this.hidden.set(link, neuron);
    return neuron;
  }
}
