import type { Random } from '../../../run/random.ts';
import type { Gene, Genome } from './genome.ts';
import type { Innovations, Link, Neuron } from './innovations.ts';

/** The chance of each mutation for one child. */
const CHANCES = { weights: 0.8, link: 0.3, neuron: 0.05, toggle: 0.02 };
/** A first genome has about this many links at most, so that a job of many part types stays quick. */
const MOST_FIRST_LINKS = 8000;
const LINK_ATTEMPTS = 20;

const has = (genome: Genome, link: Link): boolean => genome.some((gene) => gene.link === link);
const withGenes = (genome: Genome, ...genes: Gene[]): Genome =>
  [...genome, ...genes].sort((a, b) => a.link.innovation - b.link.innovation);

/** Makes first genomes, and changes genomes in the four ways that NEAT knows. */
export class Mutator {
  /** The size of a new weight. It falls with the links into an output, which would otherwise saturate. */
  readonly scale: number;
  private readonly firstLinks: readonly Link[];

  constructor(
    private readonly innovations: Innovations,
    private readonly random: Random,
  ) {
    const { inputs, outputs } = innovations;
    const bias = inputs[inputs.length - 1];
    const fanIn = Math.max(2, Math.floor(MOST_FIRST_LINKS / outputs.length));
    const sample = (): Neuron[] => [bias, ...Array.from({ length: fanIn - 1 }, () => random.pick(inputs))];
    this.firstLinks = outputs.flatMap((to) =>
      [...new Set(fanIn < inputs.length ? sample() : inputs)].map((from) => innovations.link(from, to)),
    );
    this.scale = 1.25 / Math.sqrt(Math.min(fanIn, inputs.length));
  }

  /** No hidden neuron, and random weights. */
  first(): Genome {
    return this.firstLinks.map((link) => this.newGene(link));
  }

  mutate(genome: Genome): Genome {
    let mutant = genome;
    if (this.random.next() < CHANCES.weights) mutant = this.shiftWeights(mutant);
    if (this.random.next() < CHANCES.link) mutant = this.addLink(mutant);
    if (this.random.next() < CHANCES.neuron) mutant = this.addNeuron(mutant);
    if (this.random.next() < CHANCES.toggle) mutant = this.toggle(mutant);
    return mutant;
  }

  /** Small shifts are likelier than large ones. */
  shiftWeights(genome: Genome): Genome {
    const reach = 2 * this.scale * this.random.next() ** 2;
    return genome.map(({ link, weight, enabled }) => ({
      link,
      weight: weight + this.random.between(-reach, reach),
      enabled,
    }));
  }

  addLink(genome: Genome): Genome {
    const { inputs, outputs } = this.innovations;
    const hidden = new Set<Neuron>();
    for (const { link } of genome) if (link.to.depth < 1) hidden.add(link.to);
    const sources = [...inputs, ...hidden];
    const targets = [...hidden, ...outputs];
    for (let attempt = 0; attempt < LINK_ATTEMPTS; attempt++) {
      const [from, to] = [this.random.pick(sources), this.random.pick(targets)];
      if (from.depth >= to.depth) continue;
      const link = this.innovations.link(from, to);
      if (!has(genome, link)) return withGenes(genome, this.newGene(link));
    }
    return genome;
  }

  /** Splits a link. The way in weighs 1 and the way out takes the old weight, which disturbs least. */
  addNeuron(genome: Genome): Genome {
    const split = this.random.pick(genome);
    const middle = this.innovations.middleOf(split.link);
    const wayIn = this.innovations.link(split.link.from, middle);
    const wayOut = this.innovations.link(middle, split.link.to);
    if (!split.enabled || has(genome, wayIn) || has(genome, wayOut)) return genome;
    return withGenes(
      genome.map((gene) => (gene === split ? { ...gene, enabled: false } : gene)),
      { link: wayIn, weight: 1, enabled: true },
      { link: wayOut, weight: split.weight, enabled: true },
    );
  }

  toggle(genome: Genome): Genome {
    const chosen = this.random.pick(genome);
    return genome.map((gene) => (gene === chosen ? { ...gene, enabled: !gene.enabled } : gene));
  }

  private newGene(link: Link): Gene {
    return { link, weight: this.random.between(-this.scale, this.scale), enabled: true };
  }
}
