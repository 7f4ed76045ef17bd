import { addTo, type Stock, type Warning } from '@offcut/model';
import { warning } from '@offcut/model/warnings';
import { materialLabel, pricer, type RackItem, withCost } from '@offcut/planning';
import type { RackFile } from './rack-list.ts';

function stockOf({ stock, lengthOnHand }: RackItem, cents: number | null): Stock {
  if (stock.kind !== 'roll') return withCost(stock, cents);
  if (lengthOnHand === undefined) return stock;
  const maxLength = stock.maxLength ?? lengthOnHand;
  return { ...stock, maxLength, quantity: Math.round(lengthOnHand / maxLength) };
}

/** What is at hand, as the stock of one job, which knows no materials. */
export function stockOfRack(
  { items, materials = [], warnings }: RackFile,
  file: string,
): { stock: Stock[]; warnings: Warning[] } {
  const byMaterial = new Map<string, RackItem[]>();
  for (const item of items) addTo(byMaterial, materialLabel(item.material), item);
  const known = new Map(materials.map((material) => [materialLabel(material), material]));
  const stock = [...byMaterial].flatMap(([label, own]) => {
    const price = pricer(own, known.get(label));
    const atHand = own.filter((item) => item.stock.quantity !== 0 && item.lengthOnHand !== 0);
    return atHand.map((item) => stockOf(item, price(item)));
  });
  const mixed =
    byMaterial.size > 1
      ? [warning('stock-materials-mixed', { file, materials: [...byMaterial.keys()] })]
      : [];
  return { stock, warnings: [...warnings, ...mixed] };
}
