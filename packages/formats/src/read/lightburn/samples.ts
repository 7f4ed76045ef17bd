// Small LightBurn projects, for tests and for the fuzzer.
type Values = Readonly<Record<string, string | number>>;

const attributes = (values: Values): string =>
  Object.entries(values)
    .map(([name, value]) => ` ${name}="${value}"`)
    .join('');

export const settings = (values: Values): string =>
  Object.entries(values)
    .map(([name, value]) => `<${name} Value="${value}"/>`)
    .join('');

export const cutSetting = (index: number, type: string, values: Values = {}, subLayers = ''): string =>
  `<CutSetting type="${type}">${settings({ index, ...values })}${subLayers}</CutSetting>\n`;

export const subLayer = (type: string, values: Values): string =>
  `<SubLayer type="${type}" index="1">${settings(values)}</SubLayer>`;

export const shape = (type: string, values: Values, xForm = '1 0 0 1 0 0', body = ''): string =>
  `<Shape Type="${type}"${attributes(values)}><XForm>${xForm}</XForm>${body}</Shape>\n`;

/** By its centre. */
export const rect = (
  layer: number,
  x: number,
  y: number,
  length: number,
  width: number,
  more: Values = {},
): string => shape('Rect', { CutIndex: layer, W: length, H: width, Cr: 0, ...more }, `1 0 0 1 ${x} ${y}`);

export const disc = (layer: number, x: number, y: number, radius: number): string =>
  shape('Ellipse', { CutIndex: layer, Rx: radius, Ry: radius }, `1 0 0 1 ${x} ${y}`);

export const lists = (vertices: string, primitives: string): string =>
  `<VertList>${vertices}</VertList><PrimList>${primitives}</PrimList>`;

export const group = (xForm: string, ...shapes: string[]): string =>
  shape('Group', {}, xForm, `<Children>${shapes.join('')}</Children>`);

export const lightBurn = (items: readonly string[], root: Values = {}): Buffer =>
  Buffer.from(
    `<?xml version="1.0" encoding="UTF-8"?>\n<LightBurnProject${attributes({ AppVersion: '1.7.00', FormatVersion: 1, ...root })}>\n${items.join('')}</LightBurnProject>\n`,
  );

/** One tag of 100 by 60 with two holes, and every kind of layer, shape and list. */
export function lightBurnSample(root: Values = {}): Buffer {
  const triangle = { CutIndex: 3, VertID: 0, PrimID: 0 };
  const bow =
    '<V vx="0" vy="0" c0x="2" c0y="4"/><V vx="8" vy="0" c1x="6" c1y="4"/><P T="B" p0="0" p1="1"/><P T="L" p0="1" p1="0"/>';
  const letter = `<BackupPath Type="Path" CutIndex="1">${lists('V0 0c0x1c1x1V2 0c0x1c1x1V2 7c0x1c1x1V0 7c0x1c1x1', 'LineClosed')}</BackupPath>`;
  return lightBurn(
    [
      cutSetting(
        1,
        'Scan',
        { name: 'Logo', maxPower: 30, speed: 300, interval: 0.08, priority: 0 },
        subLayer('Cut', { maxPower: 15, speed: 200 }),
      ),
      cutSetting(3, 'Cut', { name: 'Score', maxPower: 12, speed: 80, priority: 1 }),
      cutSetting(2, 'Cut', {
        name: 'Birch 3 mm',
        maxPower: 65,
        speed: 12,
        numPasses: 2,
        kerf: 0.07,
        priority: 2,
      }),
      cutSetting(30, 'Tool', { name: 'T1' }),
      rect(30, 150, 100, 300, 200),
      group(
        '1 0 0 1 70 50',
        rect(2, 0, 0, 100, 60, { Cr: 5 }),
        disc(2, -40, 20, 3),
        disc(1, 20, 0, 12),
        disc(1, 20, 0, 8),
      ),
      shape('Path', { CutIndex: 2 }, '1 0 0 1 30 30', bow),
      shape('Path', triangle, '1 0 0 1 45 40', lists('V0 0c0x1c1x1V6 0c0x1c1x1V3 5c0x1c1x1', 'L0 1L1 2L2 0')),
      shape('Path', triangle, '0 1 -1 0 60 40'),
      shape('Text', { CutIndex: 1, Str: 'I', H: 10, HasBackupPath: 1 }, '1 0 0 1 60 60', letter),
    ],
    root,
  );
}
