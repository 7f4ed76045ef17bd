// The operators that only change the graphics state, or add to the path or the text.
import { boxPolygon, type Point } from '@offcut/geometry';
import { compose, IDENTITY, mapPoint } from '@offcut/geometry/matrix';
import { CMYK, type ColorSpace, deviceSpace, GRAY, RGB } from './colors.ts';
import type { Entry } from './entry.ts';
import type { Layer } from './layers.ts';
import type { Pen } from './path.ts';
import type { Resources } from './resources.ts';
import type { State } from './state.ts';
import type { Typesetter } from './text.ts';
import type { Operand } from './words.ts';

export interface Machine {
  readonly state: State;
  readonly layer: Layer;
  readonly pen: Pen;
  readonly typesetter: Typesetter;
  readonly resources: Resources;
  /** A resource of the page or form, such as a font. */
  find(kind: string, name?: Operand): Entry;
}

/** `numbers` are the operands that are numbers. There must be just `count` of them, where that is given. */
export type Operator = readonly [
  count: number | undefined,
  run: (machine: Machine, numbers: number[], operands: readonly Operand[]) => void,
];

type Side = 'fill' | 'stroke';

const LONGEST_DASH_PATTERN = 16;

const at = ({ state }: Machine, numbers: readonly number[], index = 0): Point =>
  mapPoint(state.matrix, [numbers[index], numbers[index + 1]]);

function setColor(state: State, side: Side, space: ColorSpace, components: readonly number[]): void {
  state[side] = { space, ink: space(components), alpha: state[side].alpha };
}

function colorOperators(side: Side): [string, Operator][] {
  const device = (count: number, space: ColorSpace): Operator => [
    count,
    ({ state }, numbers) => setColor(state, side, space, numbers),
  ];
  const choose: Operator[1] = (machine, numbers, operands) => {
    const { state } = machine;
    setColor(state, side, state[side].space, numbers);
    const name = operands.at(-1);
    if (typeof name === 'string' && machine.find('Pattern', name).get('PatternType').number === 1)
      state[side] = { ...state[side], isTiling: true };
  };
  const chooseSpace: Operator[1] = (machine, _, [name]) => {
    const space = deviceSpace(String(name)) ?? machine.resources.colorSpace(machine.find('ColorSpace', name));
    setColor(machine.state, side, space ?? GRAY, []);
  };
  const operators: Record<string, Operator> = {
    g: device(1, GRAY),
    rg: device(3, RGB),
    k: device(4, CMYK),
    cs: [0, chooseSpace],
    sc: [undefined, choose],
    scn: [undefined, choose],
  };
  return Object.entries(operators).map(([name, run]) => [side === 'fill' ? name : name.toUpperCase(), run]);
}

function setDashes(state: State, lengths: readonly unknown[]): void {
  state.dashes = lengths
    .slice(0, LONGEST_DASH_PATTERN)
    .map((length) => Math.min(1e6, Math.abs(Number(length))) || 0);
}

const setMany: Operator[1] = (machine, _, [name]) => {
  const { state, resources } = machine;
  const settings = machine.find('ExtGState', name);
  const [[dashes], [font, size]] = [settings.get('D').items, settings.get('Font').items];
  state.lineWidth = settings.get('LW').number ?? state.lineWidth;
  state.fill = { ...state.fill, alpha: settings.get('ca').number ?? state.fill.alpha };
  state.stroke = { ...state.stroke, alpha: settings.get('CA').number ?? state.stroke.alpha };
  if (settings.lists('SMask')) state.isMasked = settings.get('SMask').lists('G');
  if (dashes) setDashes(state, dashes.numbers);
  if (size) [state.font, state.fontSize] = [resources.font(font), size.number ?? 0];
};

const setText = (state: State, settings: Partial<State['text']>): void => {
  state.text = { ...state.text, ...settings };
};
const newLine = ({ typesetter, state }: Machine): void => typesetter.nextLine(0, -state.text.TL);
const show = ({ typesetter, state, layer }: Machine, operands: readonly Operand[]): void =>
  typesetter.show(operands.slice(-1).flat(), state, layer);

const OTHERS: Record<string, Operator> = {
  m: [2, (machine, numbers) => machine.pen.move(at(machine, numbers))],
  l: [2, (machine, numbers) => machine.pen.draw(at(machine, numbers))],
  c: [6, (machine, n) => machine.pen.draw(at(machine, n), at(machine, n, 2), at(machine, n, 4))],
  v: [
    4,
    (machine, n) => machine.pen.draw(machine.pen.here ?? at(machine, n), at(machine, n), at(machine, n, 2)),
  ],
  y: [4, (machine, n) => machine.pen.draw(at(machine, n), at(machine, n, 2), at(machine, n, 2))],
  h: [0, ({ pen }) => pen.close()],
  re: [
    4,
    (machine, [minX, minY, length, width]) => {
      const corners = boxPolygon({ minX, minY, maxX: minX + length, maxY: minY + width });
      machine.pen.polygon(corners.map((corner) => at(machine, corner)));
    },
  ],
  cm: [
    6,
    ({ state }, [a, b, c, d, e, f]) =>
      Object.assign(state, { matrix: compose(state.matrix, [a, b, c, d, e, f]) }),
  ],
  w: [1, ({ state }, [lineWidth]) => Object.assign(state, { lineWidth })],
  d: [1, ({ state }, _, [lengths]) => setDashes(state, Array.isArray(lengths) ? lengths : [])],
  gs: [0, setMany],
  BT: [0, ({ typesetter }) => typesetter.startAt(IDENTITY)],
  Tm: [6, ({ typesetter }, [a, b, c, d, e, f]) => typesetter.startAt([a, b, c, d, e, f])],
  Td: [2, ({ typesetter }, [x, y]) => typesetter.nextLine(x, y)],
  TD: [
    2,
    ({ typesetter, state }, [x, y]) => {
      setText(state, { TL: -y });
      typesetter.nextLine(x, y);
    },
  ],
  'T*': [0, newLine],
  Tf: [
    1,
    (machine, [fontSize], [name]) =>
      Object.assign(machine.state, { fontSize, font: machine.resources.font(machine.find('Font', name)) }),
  ],
  Tj: [0, (machine, _, operands) => show(machine, operands)],
  TJ: [0, (machine, _, operands) => show(machine, operands)],
};

const showOnNewLine: Operator[1] = (machine, [Tw, Tc], operands) => {
  if (Tc !== undefined) setText(machine.state, { Tw, Tc });
  newLine(machine);
  show(machine, operands);
};

/** These change nothing that is read. */
const IDLE = ['J', 'j', 'M', 'ri', 'i', 'ET', 'MP', 'DP', 'd0', 'd1', 'BI'];

export const OPERATORS: ReadonlyMap<string, Operator> = new Map<string, Operator>([
  ...Object.entries(OTHERS),
  ...colorOperators('fill'),
  ...colorOperators('stroke'),
  ["'", [0, showOnNewLine]],
  ['"', [2, showOnNewLine]],
  ...['Tc', 'Tw', 'Tz', 'TL', 'Ts', 'Tr'].map((name): [string, Operator] => [
    name,
    [1, ({ state }, [value]) => setText(state, { [name]: value })],
  ]),
  ...IDLE.map((name): [string, Operator] => [name, [undefined, () => {}]]),
]);
