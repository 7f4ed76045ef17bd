import { noop } from 'es-toolkit';
import { ArrowRight } from 'lucide-react';
import { count } from '../../format/numbers.ts';
import { Button } from '../../ui/button.tsx';
import { type Reading, ReadingCard } from './reading-card.tsx';

interface AnsweredProps {
  name: string;
  reading: Reading;
  /** How many questions are still open. */
  left: number;
  onChange(): void;
  onNext(): void;
}

/** The picture that was pressed has gone. */
function takeLostFocus(button: HTMLButtonElement | null): void {
  if (document.activeElement === document.body) button?.focus({ preventScroll: true });
}

/** Stands in the place of a question that was just answered, so that nothing else moves under the pointer. */
export function Answered({ name, reading, left, onChange, onNext }: AnsweredProps) {
  return (
    <div className="flex flex-col gap-2.5 rounded-lg border border-good/20 bg-good-soft p-3.5">
      <div className="flex flex-wrap items-start gap-x-4 gap-y-2">
        <div role="status" className="wrap-anywhere min-w-0 grow basis-56">
          <h3 className="font-semibold">{name} is answered</h3>
          <p>{count(left, 'question is', 'questions are')} still open.</p>
        </div>
        <div className="flex flex-wrap gap-2">
          <Button size="sm" onClick={onChange}>
            Change
          </Button>
          <Button size="sm" variant="primary" icon={ArrowRight} ref={takeLostFocus} onClick={onNext}>
            Next question
          </Button>
        </div>
      </div>
      <div className="w-56">
        <ReadingCard reading={{ ...reading, isCurrent: true }} isPicked={false} disabled onPick={noop} />
      </div>
    </div>
  );
}
