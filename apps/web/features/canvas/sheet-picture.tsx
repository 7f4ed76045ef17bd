import { ringBounds, type Shape } from '@offcut/geometry';
import { poseMatrix } from '@offcut/geometry/matrix';
import { type Job, partOf, type Sheet, type Stock, stockOf } from '@offcut/model';
import { matrixText } from './camera.ts';
import { colorSlot } from './palette.ts';
import { ringPath, shapePath } from './path-data.ts';
import { PictureFrame, type PictureProps } from './picture-frame.tsx';
import { PartPaths } from './shape-picture.tsx';
import { sheetShape, stockShape, zonesOf } from './stock-shape.ts';

export function StockPaths({ stock, shape }: { stock: Stock; shape: Shape }) {
  const zones = zonesOf(stock).map(({ outline }) => ringPath(outline));
  return (
    <>
      <path d={shapePath(shape)} className="fill-sheet stroke-sheet-edge" />
      {zones.length > 0 && (
        <path d={zones.join('')} className="fill-warn/20 stroke-warn" strokeDasharray="3 3" />
      )}
    </>
  );
}

export function StockPicture({ stock, ...frame }: PictureProps & { stock: Stock }) {
  const shape = stockShape(stock, stock.kind === 'roll' ? (stock.maxLength ?? 2.5 * stock.width) : 0);
  return (
    <PictureFrame box={ringBounds(shape.outline)} {...frame}>
      <StockPaths stock={stock} shape={shape} />
    </PictureFrame>
  );
}

export function SheetPicture({ job, sheet, ...frame }: PictureProps & { job: Job; sheet: Sheet }) {
  const shape = sheetShape(job, sheet);
  return (
    <PictureFrame box={ringBounds(shape.outline)} {...frame}>
      <StockPaths stock={stockOf(job, sheet.stock)} shape={shape} />
      {sheet.placements.map(({ part, ...pose }) => {
        const transform = matrixText(poseMatrix(pose));
        return (
          <PartPaths
            key={part + transform}
            shape={partOf(job, part)}
            slot={colorSlot(job, part)}
            transform={transform}
          />
        );
      })}
    </PictureFrame>
  );
}
