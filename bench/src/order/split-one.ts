// Prints the seconds from the start of the process until an order is split, the same with trials, and the peak memory.
import { orderFolder, orderOf, readInput, readRack } from '@offcut/formats';
import { planOrder, splitOrder } from '@offcut/planning';
import { estimate } from '@offcut/solver';
import { range } from 'es-toolkit';
import { drawn, MATERIALS, sized } from './lists.ts';

const [kind, count] = process.argv.slice(2);
const lines = Number(count);
const files = (kind === 'drawn' ? drawn(lines) : sized(lines)).map(([name, text]) => ({
  kind: 'file' as const,
  name,
  read: async () => Buffer.from(text),
}));
// About one and a half times what the sizes cover, so the stock is limited and must be judged.
const rows = range(MATERIALS).map((index) => `S235,${index + 1},3000,1500,${Math.ceil(lines / 80)},100`);
const rackList = ['Material,Thickness,Length,Width,Quantity,Price', ...rows].join('\n');

const order = orderOf(await readInput(orderFolder('order', files)));
const rack = await readRack(Buffer.from(rackList), 'rack.csv');
const { nests } = splitOrder(order, rack);
const split = process.uptime();
if (nests.flatMap((nest) => nest.lines).length !== lines || nests.length !== MATERIALS)
  throw new Error('The order was not split whole.');
await planOrder(order, rack, estimate);
console.log(JSON.stringify([split, process.uptime(), process.resourceUsage().maxRSS / 1000]));
