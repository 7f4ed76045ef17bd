import type { Gene, Genome } from './genome.ts';
import type { Innovations, Neuron } from './innovations.ts';

/** Stanley and Miikkulainen's steepened sigmoid. */
const sigmoid = (sum: number): number => 1 / (1 + Math.exp(-4.9 * sum));

/** A genome made ready to run. */
export class Network {
  /** Write to this, then call `activate`. */
  readonly inputs: Float64Array;
  /** From 0 to 1. */
  readonly outputs: Float64Array;
  /** The work of one activation. */
  readonly linkCount: number;
  /** By neuron id. */
  private readonly values: Float64Array;
  /** The neurons to compute, shallowest first. Each one's links follow those of the one before. */
  private readonly order: readonly { readonly id: number; readonly links: number }[];
  private readonly sources: Int32Array;
  private readonly weights: Float64Array;

  constructor(genome: Genome, { inputs, outputs, neuronCount }: Innovations) {
    const incoming = new Map<Neuron, Gene[]>(outputs.map((neuron) => [neuron, []]));
    for (const gene of genome) {
      if (!incoming.has(gene.link.to)) incoming.set(gene.link.to, []);
      if (gene.enabled) incoming.get(gene.link.to)?.push(gene);
    }
    const neurons = [...incoming].sort(([a], [b]) => a.depth - b.depth);
    this.order = neurons.map(([{ id }, genes]) => ({ id, links: genes.length }));
    this.sources = new Int32Array(genome.length);
    this.weights = new Float64Array(genome.length);
    this.linkCount = 0;
    for (const [, genes] of neurons) {
      for (const { link, weight } of genes) {
        this.sources[this.linkCount] = link.from.id;
        this.weights[this.linkCount++] = weight;
      }
    }
    const bias = inputs.length - 1;
    this.values = new Float64Array(neuronCount);
    this.values[bias] = 1;
    this.inputs = this.values.subarray(0, bias);
    this.outputs = this.values.subarray(inputs.length, inputs.length + outputs.length);
  }

  activate(): void {
    const { values, sources, weights } = this;
    let link = 0;
    for (const { id, links } of this.order) {
      let sum = 0;
      for (const end = link + links; link < end; link++) sum += weights[link] * values[sources[link]];
      values[id] = sigmoid(sum);
    }
  }
}
