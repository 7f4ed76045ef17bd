// Changes after which a file must give the same parts.
import type { Dice } from './dice.ts';
import { tags } from './drawn.ts';
import type { Sample } from './samples.ts';

type Change = (text: string, dice: Dice) => string;

function sameNumber(digits: string, dice: Dice): string {
  const [, sign, rest] = /^(-?)(.*)$/.exec(digits) ?? [];
  return dice.pick([digits, `${sign}0${rest}`, `${digits}e0`, Number(digits).toExponential().toUpperCase()]);
}

const ENTITIES = /(?<=\nENTITIES\n)[\s\S]*?(?=^ *0\nENDSEC)/m;

const dxfNumbers: Change = (text, dice) =>
  text.replace(/(.*)\n(.*)\n/g, (tag, code, value) =>
    Number(code) >= 10 && Number(code) < 60 ? `${code}\n${sameNumber(value, dice)}\n` : tag,
  );

const dxfOrder: Change = (text, dice) =>
  text.replace(ENTITIES, (entities) =>
    dice.shuffled(entities.split(/^(?= *0\n(?!VERTEX|SEQEND|ATTRIB)[A-Z])/m)).join(''),
  );

/** Everything moves into a block, which is inserted turned, mirrored or seen from below. */
const dxfBlock: Change = (text, dice) => {
  const entities = ENTITIES.exec(text)?.[0];
  // A garment's pieces are the blocks that the drawing itself inserts.
  if (!entities || text.includes('Style Name')) return text;
  const [mirror, below] = [dice.pick([1, -1]), dice.pick([1, -1])];
  const insert = tags(
    `0 INSERT 2 ALL 10 ${dice.below(1e5)} 20 7 50 ${dice.below(360)} 41 ${mirror} 230 ${below}`,
  );
  const blocks = tags('0 ENDSEC 0 SECTION 2 BLOCKS 0 BLOCK 2 ALL 10 3 20 4') + entities + tags('0 ENDBLK');
  return text.replace(ENTITIES, () => insert + blocks);
};

const svgNumbers: Change = (text, dice) =>
  text.replace(/(?<=\s(?:d|points|transform)=")[^"]*/g, (data) =>
    // A lone 0 or 1 may be an arc's flag.
    data.replace(/-?\d*\.?\d+/g, (digits) =>
      /^[01]$/.test(digits) ? digits : ` ${sameNumber(digits, dice)}`,
    ),
  );

const svgUse: Change = (text, dice) => {
  const transform = `translate(${dice.below(1e5)}) rotate(${dice.below(360)} 3 4) scale(${dice.pick([1, -1])} 1)`;
  const use = `<use href="#_0" x="9" transform="${transform}"/>`;
  return text.replace(
    /(<svg[^>]*>)(.*)<\/svg>/s,
    (_, root, content) => `${root}<defs><g id="_0">${content}</g></defs>${use}</svg>`,
  );
};

const jsonKeys: Change = (text, dice) => {
  const reorder = (_: string, value: unknown): unknown =>
    value?.constructor === Object ? Object.fromEntries(dice.shuffled(Object.entries(value))) : value;
  return JSON.stringify(JSON.parse(text, reorder), null, dice.pick(['', '\t']));
};

const CHANGES = new Map(
  Object.entries({
    dxf: [dxfNumbers, dxfOrder, dxfBlock],
    svg: [svgNumbers, svgUse],
    json: [jsonKeys],
    csv: [],
    xml: [],

    lbrn2: [],
  }),
);

/** A file that is not text, or that counts its own bytes, stays as it is. */
export function respell({ name, bytes }: Sample, dice: Dice): Uint8Array {
  const changes = CHANGES.get(name.split('.')[1]);
  if (!changes || bytes.includes(0)) return bytes;
  const plain = Buffer.from(bytes).toString().replaceAll('\r', '');
  const changed = changes.reduce((text, change) => (dice.below(2) ? change(text, dice) : text), plain);
  const text = changed.replaceAll('\n', dice.pick(['\n', '\r\n', '\r']));
  return Buffer.from(dice.pick(['', '\ufeff']) + text, dice.pick(['utf8', 'utf16le'] as const));
}
