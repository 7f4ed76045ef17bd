// ACIS, the modeller inside AutoCAD, saves a body as a list of entities that point at each other by position.
import type { Meter } from '@offcut/geometry/curves';

export type Datum = number | string;

export interface AcisEntity {
  /** The most derived class first, as in `ellipse-curve`. */
  readonly type: string;
  /** The positions of the entities that it points at. */
  readonly links: number[];
  /** What follows the last pointer. Releases differ in what comes before it. */
  readonly data: Datum[];
  /** Its first flag, which for an edge or a curve is its sense. */
  reversed?: boolean;
}

/** A definition in braces: the entity's data from position `from` on. Later ones refer to it as `{ ref n }`. */
export interface Subtype {
  readonly data: readonly Datum[];
  readonly from: number;
}

/** Takes the tokens of either spelling, text or binary. */
export class AcisModel {
  readonly entities: AcisEntity[] = [];
  readonly subtypes: Subtype[] = [];
  private readonly meter: Meter;
  private current?: AcisEntity;
  private hasBraces = false;

  constructor(meter: Meter) {
    this.meter = meter;
  }

  get isInEntity(): boolean {
    return this.current !== undefined;
  }

  start(type: string): void {
    this.meter.spend(10);
    this.current = { type, links: [], data: [] };
    this.hasBraces = false;
  }

  end(): void {
    if (this.current) this.entities.push(this.current);
    this.current = undefined;
  }

  link(position: number): void {
    this.meter.spend(1);
    if (!this.current || this.hasBraces) return;
    this.current.links.push(position);
    this.current.data.length = 0;
  }

  add(datum: Datum): void {
    this.meter.spend(1);
    if (!this.current) return;
    const { data } = this.current;
    if (datum === 'forward' || datum === 'reversed') this.current.reversed ??= datum === 'reversed';
    if (data.at(-1) === '{' && datum !== 'ref') this.subtypes.push({ data, from: data.length });
    this.hasBraces ||= datum === '{';
    data.push(datum);
  }

  /** Only a transform keeps numbers in a string. */
  addText(text: string): void {
    if (this.current?.type !== 'transform') this.add('text');
    else for (const [word] of text.matchAll(/\S+/g)) this.add(datumOf(word));
  }

  /** The entities of one base class, such as `curve`, that this one points at. */
  linked({ links }: AcisEntity, base: string): AcisEntity[] {
    return links.flatMap((position) => {
      const target = this.entities[position];
      return target && isA(target, base) ? [target] : [];
    });
  }
}

export const isA = ({ type }: AcisEntity, base: string): boolean =>
  type === base || type.endsWith(`-${base}`);

export const datumOf = (word: string): Datum => (Number.isNaN(Number(word)) ? word : Number(word));

/** What follows these is history, or not ACIS. */
export const END_OF_ENTITIES = /^(End|Begin)-of-/;
