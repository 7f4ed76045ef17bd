'use client';
import { Pencil, Ungroup } from 'lucide-react';
import { useState } from 'react';
import { useAction } from '../../api/use-action.ts';
import { count } from '../../format/numbers.ts';
import { Menu, MenuItem } from '../../ui/menu.tsx';
import { NumberField } from '../../ui/number-field.tsx';
import { Section } from '../../ui/page.tsx';
import { ShapePicture } from '../canvas/shape-picture.tsx';
import { PARTS, type Part } from '../parts/operations.ts';
import { shapeOfPart } from '../parts/part-shape.ts';
import { useOrganization } from '../shell/organization.tsx';
import { useProject } from '../shell/project.tsx';
import { BundleDialog } from './bundle-dialog.tsx';
import { type Bundle, DELETE_BUNDLE, MOST_GARMENTS, SET_BUNDLE, UPDATE_BUNDLE } from './operations.ts';

const PICTURES = 10;

interface Props {
  bundles: readonly Bundle[];
  parts: readonly Part[];
}

function BundleCard({ bundle, bundles, parts }: Props & { bundle: Bundle }) {
  const projectId = useProject().id;
  const { viewerCanEdit } = useOrganization();
  const [isEditing, setEditing] = useState(false);
  const set = useAction(SET_BUNDLE, { refetch: [PARTS] });
  const update = useAction(UPDATE_BUNDLE, { refetch: [PARTS] });
  const removal = useAction(DELETE_BUNDLE, { refetch: [PARTS] });
  const [typed, setTyped] = useState<number>();
  const { name, sameDirection, drawing } = bundle;
  const pieces = bundle.pieces.flatMap((piece) =>
    parts.flatMap((part) => (part.id === piece.part.id ? [{ part, count: piece.count }] : [])),
  );
  const covered = Math.min(
    ...pieces.flatMap(({ part, count: each }) =>
      part.quantity > 0 ? [Math.floor(part.quantity / each)] : [],
    ),
  );

  async function setQuantity(quantity: number): Promise<void> {
    setTyped(quantity);
    if (drawing) await update.run({ drawingId: drawing.id, name, quantity });
    else
      await set.run({
        projectId,
        name,
        quantity,
        sameDirection,
        pieces: pieces.map((piece) => ({ partId: piece.part.id, count: piece.count })),
      });
    setTyped(undefined);
  }

  return (
    <li className="card flex min-w-0 flex-col gap-2 p-3">
      <div className="flex items-center gap-2">
        <div className="min-w-0 grow">
          <p className="truncate font-semibold">{name}</p>
          <p className="text-muted text-xs">
            {count(
              pieces.reduce((sum, piece) => sum + piece.count, 0),
              'piece',
            )}{' '}
            each{sameDirection && ', all the same way'}
          </p>
        </div>
        {viewerCanEdit && <span className="text-muted text-xs">Garments</span>}
        {viewerCanEdit ? (
          <NumberField
            className="w-18 shrink-0 [&_input]:text-right"
            label={`Garments of ${name}`}
            hideLabel
            required
            integer
            min={drawing ? 0 : 1}
            max={MOST_GARMENTS}
            value={typed ?? bundle.quantity}
            onCommit={(value) => setQuantity(value ?? 1)}
          />
        ) : (
          count(bundle.quantity, 'garment')
        )}
        {viewerCanEdit && !drawing && (
          <Menu size="sm" label={`More for ${name}`}>
            <MenuItem icon={Pencil} onSelect={() => setEditing(true)}>
              Edit
            </MenuItem>
            <MenuItem icon={Ungroup} onSelect={() => removal.run({ projectId, name })}>
              Unbundle
            </MenuItem>
          </Menu>
        )}
      </div>
      <div className="flex h-12 gap-1.5 rounded-md bg-sunken p-1.5">
        {pieces.slice(0, PICTURES).map(({ part }) => (
          <ShapePicture
            key={part.id}
            shape={shapeOfPart(part)}
            slot={parts.indexOf(part)}
            className="h-full w-12 min-w-0"
          />
        ))}
      </div>
      {covered < bundle.quantity && (
        <p className="text-warn text-xs">The quantities below cover only {count(covered, 'garment')}.</p>
      )}
      {isEditing && (
        <BundleDialog
          parts={pieces.map(({ part }) => part)}
          bundles={bundles}
          bundle={bundle}
          onClose={() => setEditing(false)}
        />
      )}
    </li>
  );
}

export function BundleList(props: Props) {
  return (
    <Section title="Garments">
      <ul className="grid gap-2 sm:grid-cols-2 lg:grid-cols-3">
        {props.bundles.map((bundle) => (
          <BundleCard key={`${bundle.drawing?.id} ${bundle.name}`} bundle={bundle} {...props} />
        ))}
      </ul>
    </Section>
  );
}
