import { useFormat } from '../../format/use-format.tsx';
import { Disclosure } from '../../ui/disclosure.tsx';
import { Facts, PanelBlock } from '../canvas/workspace.tsx';
import { NUDGES } from './commands.ts';

export function KeyHelp() {
  const { unit, length } = useFormat();
  const keys = {
    [`Nudge by ${length(NUDGES[unit])}`]: 'Arrows',
    'Ten times as far': 'Shift + arrows',
    'Slide to contact': 'Ctrl or ⌘ + arrows',
    'Turn left, right': 'R, Shift + R',
    'Turn by 1°': 'Comma, full stop',
    Flip: 'F',
    'Pin or unpin': 'P',
    'Take off': 'Delete',
    'Next, previous part': 'N, Shift + N',
    'Whole sheet': 'Ctrl or ⌘ + A',
    Undo: 'Ctrl or ⌘ + Z',
    'Zoom, show everything': '+, −, 0',
  };
  return (
    <PanelBlock>
      <Disclosure title="Keyboard">
        <Facts facts={keys} />
      </Disclosure>
    </PanelBlock>
  );
}
