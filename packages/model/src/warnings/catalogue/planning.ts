// What an order's materials, stock and prices leave open. A material is named by its label.
import { quote } from '../../quote.ts';
import { counted, quoteSome } from '../phrases.ts';
import { byKind } from '../sentence.ts';

type Lack = { material: string; copies: number; near: string[] };
type Gap = { material: string };

const notNested = (copies: number): string =>
  `${counted(copies, 'part')} ${copies === 1 ? 'is' : 'are'} not nested`;

export const PLANNING = {
  'thickness-assumed': ({ material, taken }: { material: string; taken: string }) =>
    `${quote(material)} has no thickness in the order, and is taken as ${quote(taken)}, the only one there is.`,
  'material-unstocked': byKind({
    unknown: ({ material, copies, near }: Lack) =>
      `There is no stock of ${quote(material)}, so ${notNested(copies)}. ${
        near.length > 0
          ? `Did you mean ${near.slice(0, 3).map(quote).join(' or ')}? If so, spell them alike, or add this as another spelling of it.`
          : 'Add it to the stock.'
      }`,
    'used-up': ({ material, copies }: Lack) =>
      `The stock of ${quote(material)} is used up, so ${notNested(copies)}. The purchase list says what to buy.`,
    'run-out': ({ material, copies }: Lack) =>
      `The stock of ${quote(material)} that is large enough has run out, so ${notNested(copies)}. The purchase list says what to buy.`,
    'too-small': ({ material, copies }: Lack) =>
      `No part of ${quote(material)} fits its free stock, so ${notNested(copies)}. Add larger stock, or check the drawings' unit.`,
    unchosen: ({ copies }: Lack) =>
      `Some lines name no material, and no stock is chosen for them, so ${notNested(copies)}. Give them a material, or choose stock that has none.`,
    unnamed: ({ copies }: Lack) =>
      `Some lines name no material, and all the stock has one, so ${notNested(copies)}. Say which material they are.`,
  }),
  'roll-alone': ({ material, used, others }: { material: string; used: string[]; others: string[] }) =>
    `A roll cannot share a nest with other stock, so ${quote(material)} is cut from ${quoteSome(used, 3)}, and not from ${quoteSome(others, 3)}.`,
  'quote-estimated': ({ copies }: { copies: number }) =>
    `The quote has an estimate for ${counted(copies, 'part')} on no layout yet. Run the order for a firm price.`,
  'quote-gap': byKind({
    price: ({ material }: Gap) =>
      `${quote(material)}: some lines are not priced. Give the material, or stock that holds those parts, a price.`,
    speed: ({ material }: Gap) =>
      `The lines of ${quote(material)} are not priced, since their machine time is not known. Give the material a cutting speed.`,
    weight: ({ material }: Gap) =>
      `The scrap of ${quote(material)} is not credited, since its weight is not known. Give the material a thickness and a density.`,
  }),
};
