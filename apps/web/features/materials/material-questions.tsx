'use client';
import { useFormat } from '../../format/use-format.tsx';
import { Button } from '../../ui/button.tsx';
import { Notice } from '../../ui/notice.tsx';
import { useEntries } from '../saving/outbox-provider.tsx';
import { entriesOf, useSave } from '../saving/use-edit.ts';
import { useOrganization } from '../shell/organization.tsx';
import { materialText } from './describe.ts';
import { CONFIRM_MATERIAL, type Material, MERGE_MATERIAL } from './operations.ts';
import { useMaterials } from './use-materials.ts';

const MOST_SHOWN = 5;

function Question({ material }: { material: Material }) {
  const format = useFormat();
  const { viewerCanEdit } = useOrganization();
  const [merge, confirm] = [useSave(MERGE_MATERIAL), useSave(CONFIRM_MATERIAL)];
  const { id: materialId, nearMatches } = material;
  const others = nearMatches.map((match) => `“${materialText(match, format)}”`).join(' or ');
  return (
    <Notice tone="warn" title={`Is “${materialText(material, format)}” the same as ${others}?`}>
      Until this is answered, their parts and their stock are kept apart.
      {viewerCanEdit && (
        <div className="mt-2 flex flex-wrap gap-2">
          {nearMatches.map((match) => (
            <Button
              key={match.id}
              size="sm"
              className="max-w-full"
              onClick={() => merge({ materialId, intoMaterialId: match.id })}
            >
              <span className="truncate">Yes, it is {materialText(match, format)}</span>
            </Button>
          ))}
          <Button size="sm" onClick={() => confirm({ materialId })}>
            No, it is another material
          </Button>
        </div>
      )}
    </Notice>
  );
}

/** Asks of each new material whether it is one that is near it. `only` keeps to the new ones among those ids. */
export function MaterialQuestions({ only }: { only?: Iterable<string | null | undefined> }) {
  const entries = useEntries();
  const answered = new Set(
    [...entriesOf(entries, MERGE_MATERIAL), ...entriesOf(entries, CONFIRM_MATERIAL)].map(
      ({ input }) => input.materialId,
    ),
  );
  const wanted = only && new Set(only);
  const open = (useMaterials().data ?? []).filter(
    ({ id, nearMatches }) => nearMatches.length > 0 && !answered.has(id) && (!wanted || wanted.has(id)),
  );
  if (open.length === 0) return null;
  return (
    <section aria-label="Questions about materials" className="flex flex-col gap-2">
      {open.slice(0, MOST_SHOWN).map((material) => (
        <Question key={material.id} material={material} />
      ))}
      {open.length > MOST_SHOWN && (
        <p className="text-muted">More questions follow once these are answered.</p>
      )}
    </section>
  );
}
