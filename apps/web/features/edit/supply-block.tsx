import { partOf } from '@offcut/model';
import { Plus } from 'lucide-react';
import { Button } from '../../ui/button.tsx';
import { Menu, MenuItem } from '../../ui/menu.tsx';
import { colorSlot } from '../canvas/palette.ts';
import { ShapePicture } from '../canvas/shape-picture.tsx';
import { sheetNoun } from '../canvas/stock-shape.ts';
import { PanelBlock } from '../canvas/workspace.tsx';
import { leftOver } from './draft.ts';
import { addSheet, putOn, spareStock } from './transfer.ts';
import type { Editor } from './use-editor.ts';

/** The parts and the stock that are not in the layout. */
export function SupplyBlock({ editor: { job, draft, change, select } }: { editor: Editor }) {
  const [left, spare] = [leftOver(job, draft), spareStock(job, draft)];
  const adding = `Add a ${sheetNoun(job)}`;
  function place(part: string): void {
    change(putOn(job, draft, part));
    select([draft.nextKey]);
  }
  const menu = spare.length > 0 && (
    <Menu label={adding} text={adding} icon={Plus} size="sm" variant="ghost" className="-my-1">
      {spare.map(({ id }) => (
        <MenuItem key={id} onSelect={() => change(addSheet(draft, id))}>
          {id}
        </MenuItem>
      ))}
    </Menu>
  );
  return (
    <PanelBlock title={left.length > 0 ? 'Not placed' : 'All parts are placed'} aside={menu}>
      {left.map(({ part, quantity }) => (
        <div key={part} className="flex items-center gap-3">
          <ShapePicture shape={partOf(job, part)} slot={colorSlot(job, part)} className="size-9 shrink-0" />
          <span className="wrap-anywhere min-w-0 grow">
            {quantity} × {part}
          </span>
          <Button size="sm" aria-label={`Place ${part}`} onClick={() => place(part)}>
            Place
          </Button>
        </div>
      ))}
    </PanelBlock>
  );
}
