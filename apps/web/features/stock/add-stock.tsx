'use client';
import { Cylinder, PenLine, Plus, RectangleHorizontal, Table, Upload } from 'lucide-react';
import { useState } from 'react';
import { Menu, MenuItem } from '../../ui/menu.tsx';
import { ImportDialog } from './import-dialog.tsx';
import type { StockItem } from './operations.ts';
import { RackDialog } from './rack-dialog.tsx';
import { NewShapeDialog } from './shape-dialogs.tsx';
import { StockDialog } from './stock-dialog.tsx';

const WAYS = [
  { way: 'SHEET', icon: RectangleHorizontal, text: 'A sheet' },
  { way: 'ROLL', icon: Cylinder, text: 'A roll' },
  { way: 'list', icon: Table, text: 'The rack, from a list' },
  { way: 'import', icon: Upload, text: 'Hides or remnants from drawings' },
  { way: 'draw', icon: PenLine, text: 'Draw a shaped piece' },
] as const;

interface AddStockProps {
  variant?: 'primary';
  /** The project that is to choose what is added. */
  projectId?: string;
  onImported?(items: StockItem[]): unknown;
}

export function AddStock({ variant, projectId, onImported }: AddStockProps) {
  const [chosen, setChosen] = useState<(typeof WAYS)[number]['way']>();
  const props = { projectId, onClose: () => setChosen(undefined) };
  return (
    <>
      <Menu label="Add stock" text="Add stock" icon={Plus} variant={variant}>
        {WAYS.map(({ way, icon, text }) => (
          <MenuItem key={way} icon={icon} onSelect={() => setChosen(way)}>
            {text}
          </MenuItem>
        ))}
      </Menu>
      {(chosen === 'SHEET' || chosen === 'ROLL') && <StockDialog kind={chosen} {...props} />}
      {chosen === 'import' && <ImportDialog onAdded={onImported} onClose={props.onClose} />}
      {chosen === 'list' && <RackDialog onClose={props.onClose} />}
      {chosen === 'draw' && <NewShapeDialog {...props} />}
    </>
  );
}
