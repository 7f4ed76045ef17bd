'use client';
import { sum } from 'es-toolkit';
import { Pencil, Ungroup } from 'lucide-react';
import { useState } from 'react';
import { count } from '../../format/numbers.ts';
import { Menu, MenuItem } from '../../ui/menu.tsx';
import { NumberField } from '../../ui/number-field.tsx';
import { Section } from '../../ui/page.tsx';
import { toast } from '../../ui/toast.tsx';
import { ShapePicture } from '../canvas/shape-picture.tsx';
import type { Part } from '../parts/operations.ts';
import { thumbnailOf } from '../parts/part-shape.ts';
import { useSave } from '../saving/use-edit.ts';
import { useOrganization } from '../shell/organization.tsx';
import { useProject } from '../shell/project.tsx';
import { BundleDialog } from './bundle-dialog.tsx';
import { looseOf } from './garments.ts';
import {
  type Bundle,
  DELETE_BUNDLE,
  inputOf,
  MOST_GARMENTS,
  SET_BUNDLE,
  UPDATE_BUNDLE,
} from './operations.ts';

const PICTURES = 10;

interface Props {
  bundles: readonly Bundle[];
  parts: readonly Part[];
}

function BundleCard({ bundle, bundles, parts }: Props & { bundle: Bundle }) {
  const projectId = useProject().id;
  const { viewerCanEdit } = useOrganization();
  const [isEditing, setEditing] = useState(false);
  const [set, update, remove] = [useSave(SET_BUNDLE), useSave(UPDATE_BUNDLE), useSave(DELETE_BUNDLE)];
  const { name, sameDirection, drawing } = bundle;
  const pieces = bundle.pieces.flatMap((piece) =>
    parts.flatMap((part) => (part.id === piece.part.id ? [{ part, count: piece.count }] : [])),
  );
  const covered = Math.min(
    ...pieces.flatMap(({ part, count: each }) =>
      part.quantity > 0 ? [Math.floor(part.quantity / each)] : [],
    ),
  );

  const loose = sum(
    looseOf(
      pieces.map(({ part }) => part),
      bundles,
    ),
  );

  function setQuantity(quantity: number, seen: number): void {
    if (drawing) void update({ drawingId: drawing.id, name, quantity, was: { quantity: seen } });
    else void set({ projectId, ...inputOf(bundle), quantity, was: { ...inputOf(bundle), quantity: seen } });
  }
  function unbundle(): void {
    void remove({ projectId, name });
    toast(`Unbundled ${name}`, {
      action: { label: 'Undo', run: () => set({ projectId, ...inputOf(bundle), was: { isNew: true } }) },
    });
  }

  return (
    <li className="card flex min-w-0 flex-col gap-2 p-3">
      <div className="flex items-center gap-2">
        <div className="min-w-0 grow">
          <p className="truncate font-semibold">{name}</p>
          <p className="text-muted text-xs">
            {count(sum(pieces.map((piece) => piece.count)), 'piece')} each
            {sameDirection && ', all the same way'}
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
            value={bundle.quantity}
            onCommit={(value, was) => setQuantity(value ?? 1, was ?? 1)}
          />
        ) : (
          count(bundle.quantity, 'garment')
        )}
        {viewerCanEdit && !drawing && (
          <Menu size="sm" label={`More for ${name}`}>
            <MenuItem icon={Pencil} onSelect={() => setEditing(true)}>
              Edit
            </MenuItem>
            <MenuItem icon={Ungroup} onSelect={unbundle}>
              Unbundle
            </MenuItem>
          </Menu>
        )}
      </div>
      <div className="flex h-12 gap-1.5 rounded-md bg-sunken p-1.5">
        {pieces.slice(0, PICTURES).map(({ part }) => (
          <ShapePicture
            key={part.id}
            shape={thumbnailOf(part)}
            slot={parts.indexOf(part)}
            className="h-full w-12 min-w-0"
          />
        ))}
      </div>
      {covered < bundle.quantity && (
        <p className="text-warn text-xs">The quantities below cover only {count(covered, 'garment')}.</p>
      )}
      {loose > 0 && (
        <p className="text-muted text-xs">
          The quantities below add {count(loose, 'spare')}, outside any garment.
        </p>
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
