import type { Shape } from '@offcut/geometry';
import { ArrowRight } from 'lucide-react';
import type { PartChangeFragment, RevisionAnswerInput } from '../../api/generated/graphql.ts';
import { graphql } from '../../api/generated/index.ts';
import { decimal } from '../../format/numbers.ts';
import { useFormat } from '../../format/use-format.tsx';
import { Badge } from '../../ui/badge.tsx';
import { SelectField } from '../../ui/field.tsx';
import { ShapePicture } from '../canvas/shape-picture.tsx';
import { roleText } from '../drawings/uses.ts';

graphql(`
  fragment PartChange on RevisedPart {
    partId name couldBe wasEditedByHand
    before { quantity length width shape operations { operation depth } }
    after { quantity length width shape operations { operation depth } }
  }
`);

type Change = PartChangeFragment;

const [NEW, BY_HAND] = ['new', 'by hand'];

export const isAsked = ({ couldBe, wasEditedByHand }: Change): boolean =>
  couldBe.length > 0 || wasEditedByHand;

/** From the values of the form that its question is in. */
export function answerOf({ partId, couldBe }: Change, values: Record<string, string>): RevisionAnswerInput {
  const chosen = values[partId];
  if (chosen === BY_HAND) return { partId, keepHandShape: true };
  return chosen === NEW
    ? { partId, isNew: true }
    : { partId, earlierPartId: couldBe.includes(chosen) ? chosen : undefined };
}

function State({ state }: { state: Change['before'] }) {
  const format = useFormat();
  if (!state) return <span className="w-52" />;
  return (
    <span className="flex w-52 items-center gap-2">
      {Boolean(state.shape) && (
        <ShapePicture shape={state.shape as Shape} className="h-10 w-14 shrink-0 rounded bg-sunken p-1" />
      )}
      <span className="text-xs">
        {format.size(state.length, state.width)}{' '}
        <span className="block text-muted">× {decimal(state.quantity)}</span>
        {state.operations.map(({ operation, depth }) => (
          <span key={`${operation} ${depth}`} className="block text-muted">
            {roleText(operation, depth, format.length)}
          </span>
        ))}
      </span>
    </span>
  );
}

function Question({ change, all }: { change: Change; all: readonly Change[] }) {
  const format = useFormat();
  const { partId, name, before, after, couldBe, wasEditedByHand } = change;
  const earlier = all.flatMap((other) =>
    couldBe.includes(other.partId) && other.before ? { ...other, ...other.before } : [],
  );
  const size = after && format.size(after.length, after.width);
  return (
    <SelectField
      className="w-full"
      name={partId}
      label={
        earlier.length > 0
          ? `Which earlier part does this one of ${size} replace? It takes that part’s quantity and rules.`
          : `${name} was edited by hand. Which shape is to be cut?`
      }
      defaultValue={before ? partId : NEW}
    >
      {earlier.length === 0 && <option value={partId}>The revised file’s</option>}
      {earlier.map((other) => (
        <option key={other.partId} value={other.partId}>
          {other.name}, which was {format.size(other.length, other.width)}, × {decimal(other.quantity)}
        </option>
      ))}
      {earlier.length > 0 && <option value={NEW}>None: it is a new part</option>}
      {wasEditedByHand && <option value={BY_HAND}>The one that was edited by hand</option>}
    </SelectField>
  );
}

/** A part before and after a revision, with its question if there is one. */
export function RevisedPart({ change, all }: { change: Change; all: readonly Change[] }) {
  const { name, before, after } = change;
  const [tone, kind] = !before
    ? (['good', 'Added'] as const)
    : after
      ? (['info', 'Changed'] as const)
      : (['bad', 'Removed'] as const);
  return (
    <li className="flex flex-wrap items-center gap-x-3 gap-y-2 border-t py-2">
      <span className="flex min-w-0 grow basis-40 items-center gap-2">
        <Badge tone={tone}>{kind}</Badge>
        <span className="truncate font-medium" title={name}>
          {name}
        </span>
      </span>
      <State state={before} />
      <ArrowRight
        aria-label="becomes"
        className={`size-4 shrink-0 text-muted ${before && after ? '' : 'invisible'}`}
      />
      <State state={after} />
      {isAsked(change) && <Question change={change} all={all} />}
    </li>
  );
}
