// Runs the content of a page, and of the forms that it places.
import { type Box, boxPolygon, type Point, pointBounds } from '@offcut/geometry';
import { compose, IDENTITY, type Matrix, mapPoint } from '@offcut/geometry/matrix';
import type { Canvas, Painting } from './canvas.ts';
import type { Entry, Unpacked } from './entry.ts';
import type { Layer } from './layers.ts';
import { checkDepth, PDF_LIMITS } from './limits.ts';
import { type Machine, OPERATORS } from './operators.ts';
import { isRectangle, type Path, Pen } from './path.ts';
import type { Resources } from './resources.ts';
import { initialState, type State } from './state.ts';
import { Typesetter } from './text.ts';
import { type Operand, Words } from './words.ts';

const PAINTINGS = new Map(
  ['S', 's', 'f', 'F', 'f*', 'B', 'B*', 'b', 'b*', 'n'].map((name): [string, Painting] => [
    name,
    { fills: /[fb]/i.test(name), strokes: /[sb]/i.test(name), nonzero: !name.endsWith('*') },
  ]),
);

/** What belongs to one content stream, which cannot undo what the one round it has begun. */
interface Scope {
  readonly words: Words;
  readonly states: State[];
  readonly layers: Layer[];
  /** The rule by which the path will clip, once it is painted. */
  clipRule?: string;
  /** Between BX and EX, an unknown operator is no error. */
  isLenient?: boolean;
}

export class Painter implements Machine {
  state: State;
  layer: Layer = { hidden: false };
  readonly pen: Pen;
  readonly typesetter: Typesetter;
  /** The forms that are being drawn, innermost last. */
  private readonly forms: Entry[] = [];

  constructor(
    private readonly canvas: Canvas,
    readonly resources: Resources,
    private readonly pageResources: Entry,
    matrix: Matrix,
  ) {
    this.state = initialState(matrix);
    this.pen = new Pen(resources.curves);
    this.typesetter = new Typesetter(resources);
  }

  find(kind: string, name?: Operand): Entry {
    const key = typeof name === 'string' ? name : '';
    const owner = this.forms.findLast((form) => form.get('Resources').get(kind).lists(key));
    const found = (owner?.get('Resources') ?? this.pageResources).get(kind).get(key);
    this.resources.words.spend(5 + this.forms.length);
    if (found.object) return found;
    this.resources.report.entities.spend();
    // Without its font, a text is reported as unreadable.
    if (kind !== 'Font') this.canvas.isDamaged = true;
    return found;
  }

  run({ bytes, isWhole }: Unpacked): void {
    const words = new Words(bytes, this.resources.words);
    const scope: Scope = { words, states: [], layers: [] };
    if (!isWhole) this.canvas.isDamaged = true;
    for (let name = words.next(); name !== undefined; name = words.next()) {
      const operator = OPERATORS.get(name);
      if (!operator) {
        this.control(name, words.operands, scope);
        continue;
      }
      const [count, run] = operator;
      const numbers = words.operands.filter((operand) => typeof operand === 'number');
      if (numbers.length !== (count ?? numbers.length)) this.canvas.isDamaged = true;
      if (numbers.length >= (count ?? 0)) run(this, numbers, words.operands);
    }
  }

  private control(name: string, [first, second]: readonly Operand[], scope: Scope): void {
    const { report, layers } = this.resources;
    const painting = PAINTINGS.get(name);
    if (painting) this.paint(name, painting, scope);
    else if (name === 'q') checkDepth(scope.states.push({ ...this.state }), report, PDF_LIMITS.saved);
    else if (name === 'Q') this.state = scope.states.pop() ?? this.state;
    else if (name === 'W' || name === 'W*') scope.clipRule = name;
    else if (name === 'BMC' || name === 'BDC') {
      checkDepth(scope.layers.push(this.layer), report, PDF_LIMITS.saved);
      if ((first === 'OC' || first === 'Layer') && typeof second === 'string')
        this.layer = layers.enter(this.find('Properties', second), this.layer);
    } else if (name === 'EMC') this.layer = scope.layers.pop() ?? this.layer;
    else if (name === 'Do') this.place(this.find('XObject', first));
    else if (name === 'sh') {
      report.entities.spend();
      this.canvas.shade(this.middle(), this.state, this.layer);
    } else if (name === 'ID') {
      scope.words.skipPicture();
      report.entities.spend();
      this.canvas.skip('picture', this.middle(), this.layer);
    } else if (name === 'BX' || name === 'EX') scope.isLenient = name === 'BX';
    else if (!scope.isLenient) this.canvas.isDamaged = true;
  }

  /** Of the unit square, which a picture fills. */
  private middle(): Point {
    return mapPoint(this.state.matrix, [0.5, 0.5]);
  }

  private paint(name: string, painting: Painting, scope: Scope): void {
    if (/^[sb]/.test(name)) this.pen.close();
    const path = this.pen.lift();
    if (path && name !== 'n') {
      this.resources.report.entities.spend();
      this.resources.words.spend(this.state.clips.length);
      this.canvas.paint(path, painting, this.state, this.layer);
    }
    if (path && scope.clipRule) this.clip(path, scope.clipRule === 'W');
    scope.clipRule = undefined;
  }

  private clip(path: Path, nonzero: boolean): void {
    this.state.clips = [...this.state.clips, { path, nonzero, isRectangle: isRectangle(path) }];
    this.resources.words.spend(this.state.clips.length);
    checkDepth(this.state.clips.length, this.resources.report);
  }

  private place(object: Entry): void {
    const { state, layer, resources } = this;
    resources.report.entities.spend();
    this.layer = resources.layers.enter(object.get('OC'), layer);
    const type = object.get('Subtype').name;
    if (type === 'Image') this.canvas.skip('picture', this.middle(), this.layer);
    else if (type === 'Form') this.drawForm(object);
    else this.canvas.isDamaged = true;
    [this.state, this.layer] = [state, layer];
  }

  private drawForm(form: Entry): void {
    const { report } = this.resources;
    if (this.forms.some(({ object }) => object === form.object))
      throw report.refusal('a form in the PDF contains itself. Export the drawing again.');
    checkDepth(this.forms.push(form), report);
    const [a, b, c, d, e, f] = form.get('Matrix').numbers;
    const matrix = compose(this.state.matrix, f === undefined ? IDENTITY : [a, b, c, d, e, f]);
    const { fill, stroke, isVeiled } = this.state;
    // A group is as transparent as it is placed, whatever its content sets.
    const asGroup = form.lists('Group') && {
      isVeiled: isVeiled || fill.alpha <= 0,
      fill: { ...fill, alpha: 1 },
      stroke: { ...stroke, alpha: 1 },
    };
    this.state = { ...this.state, matrix, ...asGroup };
    const box = boxOf(form.get('BBox'));
    this.pen.lift();
    if (box) this.pen.polygon(boxPolygon(box).map((corner) => mapPoint(matrix, corner)));
    const frame = this.pen.lift();
    if (frame) this.clip(frame, true);
    if (form.lists('Ref')) report.note('external-reference', { kind: 'element', name: 'a linked page' });
    this.run(form.data);
    this.forms.pop();
  }
}

/** A rectangle is any two opposite corners. */
export function boxOf({ numbers: [x, y, u, v] }: Entry): Box | undefined {
  return v === undefined
    ? undefined
    : pointBounds([
        [x, y],
        [u, v],
      ]);
}
