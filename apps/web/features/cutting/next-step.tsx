import { ArrowRight } from 'lucide-react';
import { count } from '../../format/numbers.ts';
import { ButtonLink } from '../../ui/button.tsx';
import { Notice } from '../../ui/notice.tsx';
import { useProject } from '../shell/project.tsx';
import { namesOf } from '../stock/describe.ts';
import type { FloorLayout } from './operations.ts';
import type { OtherNests } from './use-other-nests.ts';

/** For a thumb in a glove. */
export const MAIN = { variant: 'primary', size: 'lg', className: 'min-h-16 w-full text-lg' } as const;

interface Props {
  readonly layout: FloorLayout;
  readonly others?: OtherNests;
}

/** From a cut sheet to the next of its layout, or else of its project. */
export function NextStep({ layout: { id, nextSheetNumber }, others }: Props) {
  const { paths } = useProject();
  const other = others?.waiting.at(0);
  const [href, text] = nextSheetNumber
    ? [paths.sheet(id, nextSheetNumber), `On to sheet ${nextSheetNumber}`]
    : other
      ? [paths.sheet(other.id, other.next), `On to ${other.material}`]
      : [paths.cutting, 'Back to Cutting'];
  return (
    <ButtonLink {...MAIN} icon={ArrowRight} href={href}>
      <span className="truncate">{text}</span>
    </ButtonLink>
  );
}

/** Once a layout's last sheet is cut, how the project stands. */
export function NestDone({ layout, others }: Props) {
  if (layout.nextSheetNumber || !others) return null;
  const { material = 'This nest', waiting, toNest } = others;
  const what = waiting.some((nest) => nest.material === material) ? `This nest of ${material}` : material;
  const sheets = waiting.map((nest) => ({ name: `${count(nest.sheets, 'sheet')} of ${nest.material}` }));
  if (waiting.length + toNest === 0) return <Notice tone="good" title="The whole order is cut" />;
  return (
    <Notice title={waiting.length > 0 ? `${what} is cut` : 'All accepted sheets are cut'}>
      {waiting.length > 0 && <p>Still to cut: {namesOf(sheets, '; ')}.</p>}
      {toNest > 0 && <p>{count(toNest, 'copy is', 'copies are')} left to nest.</p>}
    </Notice>
  );
}
