import { ClipboardPaste, FolderOpen, PenLine, Upload } from 'lucide-react';
import { Button } from '../../ui/button.tsx';
import { EmptyState } from '../../ui/states.tsx';
import type { PathedFile } from '../uploads/dropped-files.ts';
import { FileButton } from '../uploads/file-button.tsx';

interface Props {
  onFiles(files: PathedFile[]): void;
  onPaste(): void;
  onDraw(): void;
}

/** The ways to add parts. The first time, choosing files is the page's main action. */
export function AddParts({ onFiles, onPaste, onDraw, isFirst }: Props & { isFirst?: boolean }) {
  return (
    <>
      <FileButton icon={Upload} variant={isFirst ? 'primary' : 'secondary'} onFiles={onFiles}>
        {isFirst ? 'Choose files' : 'Add files'}
      </FileButton>
      <FileButton folder icon={FolderOpen} className="pointer-coarse:hidden max-sm:hidden" onFiles={onFiles}>
        {isFirst ? 'Choose a folder' : 'Add a folder'}
      </FileButton>
      <Button icon={ClipboardPaste} onClick={onPaste}>
        Paste a list
      </Button>
      <Button icon={PenLine} onClick={onDraw}>
        Draw a part
      </Button>
    </>
  );
}

export function FirstFiles(props: Props) {
  return (
    <EmptyState
      icon={Upload}
      title="Drop your drawings here"
      className="min-h-96 bg-surface"
      action={<AddParts isFirst {...props} />}
    >
      DXF, DWG, SVG, PDF, AI and LightBurn files, whole folders or ZIP archives. Add a CSV or Excel list with
      the columns File and Quantity, and the quantities are filled in. A cut list of lengths and widths needs
      no drawings.
    </EmptyState>
  );
}
