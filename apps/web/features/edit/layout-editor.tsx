import type { Job, Layout } from '@offcut/model';
import { CircleAlert, CircleCheck } from 'lucide-react';
import { type ComponentProps, useRef } from 'react';
import { count } from '../../format/numbers.ts';
import { useFormat } from '../../format/use-format.tsx';
import { Button } from '../../ui/button.tsx';
import { CanvasBar, type CanvasHandle, LayoutCanvas } from '../canvas/layout-canvas.tsx';
import type { Tool } from '../canvas/tool.ts';
import { CANVAS_SIZE, Workspace } from '../canvas/workspace.tsx';
import { type Collision, describeCollision } from './collisions.ts';
import { commandFor } from './commands.ts';
import { EditToolbar } from './edit-toolbar.tsx';
import { FinishBlock } from './finish-block.tsx';
import { KeyHelp } from './key-help.tsx';
import { SelectionBlock } from './selection-block.tsx';
import { SupplyBlock } from './supply-block.tsx';
import { useEditTool } from './use-edit-tool.ts';
import { useEditor } from './use-editor.ts';

type Props = Omit<ComponentProps<typeof FinishBlock>, 'editor'> & { job: Job; layout: Layout };

function Verdict({
  collisions,
  onShow,
}: {
  collisions: readonly Collision[];
  onShow(collision: Collision): void;
}) {
  const [first] = collisions;
  const Icon = first ? CircleAlert : CircleCheck;
  return (
    <CanvasBar className="bottom-3 left-3 min-h-[2.875rem] max-w-[calc(100%-10rem)]">
      <output
        className={`flex min-w-0 items-center gap-2 px-2 font-medium ${first ? 'text-bad' : 'text-good'}`}
      >
        <Icon className="size-4 shrink-0" />
        <span className="truncate">
          {first ? `${count(collisions.length, 'collision')}: ${describeCollision(first)}` : 'No collisions'}
        </span>
      </output>
      {first && (
        <Button size="sm" variant="ghost" onClick={() => onShow(first)}>
          Show
        </Button>
      )}
    </CanvasBar>
  );
}

export function LayoutEditor({ job, layout, layoutId, run }: Props) {
  const { unit } = useFormat();
  const canvas = useRef<CanvasHandle>(null);
  const editor = useEditor(job, layout, layoutId);
  const { tool, collisions, isDragging } = useEditTool(editor);
  const key: Tool['key'] = (event) => {
    const command = isDragging ? undefined : commandFor(event, editor, unit);
    command?.();
    return Boolean(command);
  };
  function show({ sheet, copy }: Collision): void {
    editor.select([copy.key]);
    canvas.current?.showSheet(sheet);
    canvas.current?.focus();
  }

  const panel = (
    <>
      <FinishBlock editor={editor} layoutId={layoutId} run={run} />
      <SelectionBlock editor={editor} />
      <SupplyBlock editor={editor} />
      <KeyHelp />
    </>
  );
  return (
    <Workspace label="Editing" panel={panel}>
      <LayoutCanvas
        ref={canvas}
        job={job}
        layout={editor.draft}
        label="The layout to edit. Press N to select the next part, and the arrow keys to move it."
        glide={false}
        tool={{ ...tool, key }}
        className={CANVAS_SIZE}
      >
        <EditToolbar editor={editor} onUsed={() => canvas.current?.focus()} />
        <Verdict collisions={collisions} onShow={show} />
      </LayoutCanvas>
    </Workspace>
  );
}
