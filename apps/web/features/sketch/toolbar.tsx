import { Circle, Magnet, MousePointer2, Redo2, Slash, Spline, Square, Undo2 } from 'lucide-react';
import { IconButton } from '../../ui/button.tsx';
import type { Editor } from './use-editor.ts';

export const TOOLS = [
  {
    name: 'select',
    key: 'v',
    label: 'Select',
    icon: MousePointer2,
    help: 'Drag a point to move it, or the dot on an edge to bend it.',
  },
  {
    name: 'line',
    key: 'l',
    label: 'Lines',
    icon: Slash,
    help: 'Click point after point, and the first again to close.',
  },
  {
    name: 'arc',
    key: 'a',
    label: 'Arcs',
    icon: Spline,
    help: 'Each arc goes on smoothly from the last edge.',
  },
  { name: 'rectangle', key: 'r', label: 'Rectangle', icon: Square, help: 'Drag from corner to corner.' },
  { name: 'circle', key: 'c', label: 'Circle', icon: Circle, help: 'Drag from the centre outward.' },
] as const;

export function Toolbar({ editor }: { editor: Editor }) {
  return (
    <div className="flex flex-wrap items-center gap-x-3 gap-y-1">
      <div className="card flex">
        {TOOLS.map(({ name, key, label, icon }) => (
          <IconButton
            key={name}
            label={label}
            title={`${label} (${key.toUpperCase()})`}
            icon={icon}
            pressed={editor.tool === name}
            onClick={() => editor.setTool(name)}
          />
        ))}
      </div>
      <div className="flex">
        <IconButton
          label="Snap to the grid"
          icon={Magnet}
          pressed={editor.isSnapping}
          onClick={() => editor.setSnapping(!editor.isSnapping)}
        />
        <IconButton label="Undo" icon={Undo2} disabled={!editor.canUndo} onClick={editor.undo} />
        <IconButton label="Redo" icon={Redo2} disabled={!editor.canRedo} onClick={editor.redo} />
      </div>
      <p className="text-muted text-xs">{TOOLS.find(({ name }) => name === editor.tool)?.help}</p>
    </div>
  );
}
