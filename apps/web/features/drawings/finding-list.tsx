'use client';
import type { Point } from '@offcut/geometry';
import { worded } from '@offcut/model/warnings';
import { partition } from 'es-toolkit';
import { LocateFixed } from 'lucide-react';
import { useMemo, useState } from 'react';
import { count } from '../../format/numbers.ts';
import { useFormat } from '../../format/use-format.tsx';
import { pageVoice } from '../../format/voice.ts';
import { Button } from '../../ui/button.tsx';
import { Disclosure } from '../../ui/disclosure.tsx';
import { Notice } from '../../ui/notice.tsx';
import { Choices } from '../readings/choices.tsx';
import { useOrganization } from '../shell/organization.tsx';
import { asWarning, errorOf, isProblem, titleOfWarning } from './findings.ts';
import { Fixes, type Mending } from './fixes.tsx';
import { gapsBetween, type PreviewLayer } from './preview.ts';

interface ListProps extends Mending {
  layers: readonly PreviewLayer[];
  /** Turns the picture to one place of a warning. */
  onShow(place: readonly Point[], all: readonly Point[]): void;
}

function Finding({
  warning,
  layers,
  onShow,
  ...mending
}: ListProps & { warning: Mending['drawing']['warnings'][number] }) {
  const format = useFormat();
  const { viewerCanEdit } = useOrganization();
  const [shown, setShown] = useState(-1);
  const [isComparing, setComparing] = useState(false);
  const { code, key, isDismissed } = warning;
  const hasChoices = warning.choices.length > 0;
  const points = warning.points as Point[];
  const gaps = useMemo(
    () => (code === 'open-contour' ? gapsBetween(points, layers) : []),
    [code, points, layers],
  );
  const inGaps = new Set(gaps.flat());
  const places = [...gaps, ...points.filter((point) => !inGaps.has(point)).map((point) => [point])];
  const isOpen = isProblem(mending.drawing, warning);
  function showNext(): void {
    const next = (shown + 1) % places.length;
    setShown(next);
    onShow(places[next], points);
  }
  return (
    <li className={isOpen ? 'rounded-lg border border-warn/25 bg-warn-soft p-3' : undefined}>
      <p className="font-semibold">{titleOfWarning(warning)}</p>
      <p className="wrap-anywhere mt-0.5 text-[0.8125rem]">
        {worded(asWarning(warning), pageVoice(format, mending.drawing.name))}
      </p>
      {hasChoices && (isOpen || isComparing) && (
        <div className="mt-2">
          <Choices file={mending.drawing} warningKey={key} />
        </div>
      )}
      <div className="mt-2 flex flex-wrap gap-1.5 empty:hidden">
        {isOpen && viewerCanEdit && <Fixes {...{ code, gaps, hasChoices }} {...mending} />}
        {hasChoices && !isOpen && !isComparing && (
          <Button size="sm" onClick={() => setComparing(true)}>
            Other readings
          </Button>
        )}
        {places.length > 0 && (
          <Button size="sm" icon={LocateFixed} onClick={showNext}>
            {shown < 0 || places.length === 1 ? 'Show' : `${shown + 1} of ${places.length}`}
          </Button>
        )}
        {viewerCanEdit && (
          <Button size="sm" variant="ghost" onClick={() => mending.dismiss(key, !isDismissed)}>
            {isDismissed ? 'Bring back' : 'Dismiss'}
          </Button>
        )}
      </div>
    </li>
  );
}

/** A file's problems with their fixes, and folded away what was dismissed, or repaired or left out as usual. */
export function FindingList(props: ListProps) {
  const format = useFormat();
  const { drawing, dismissing } = props;
  const warnings = drawing.warnings.map((warning) => ({
    ...warning,
    isDismissed: dismissing.get(warning.key) ?? warning.isDismissed,
  }));
  const [dismissed, standing] = partition(warnings, ({ isDismissed }) => isDismissed);
  const [problems, notes] = partition(standing, (warning) => isProblem(drawing, warning));
  const items = (some: typeof warnings) =>
    some.map((warning) => <Finding key={warning.key} warning={warning} {...props} />);
  const folded = (title: string, some: typeof warnings) =>
    some.length > 0 && (
      <Disclosure title={title}>
        <ul className="flex flex-col gap-3">{items(some)}</ul>
      </Disclosure>
    );
  const error = errorOf(drawing, pageVoice(format, drawing.name));
  return (
    <div className="flex flex-col gap-2">
      {error && <Notice tone="bad">{error}</Notice>}
      {!error && problems.length === 0 && <Notice tone="good">No problems in this file.</Notice>}
      {problems.length > 0 && (
        <ul aria-label="Problems" className="flex flex-col gap-2">
          {items(problems)}
        </ul>
      )}
      {folded(`${count(notes.length, 'note')} on how it was read`, notes)}
      {folded(count(dismissed.length, 'dismissed warning'), dismissed)}
    </div>
  );
}
