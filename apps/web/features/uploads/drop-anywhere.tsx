'use client';
import { Upload } from 'lucide-react';
import { useEffectEvent, useLayoutEffect, useState } from 'react';
import { toast } from '../../ui/toast.tsx';
import { droppedFiles, type PathedFile } from './dropped-files.ts';

/** Takes files that are dropped anywhere on the page, and says so while they hover. */
export function DropAnywhere({ title, onFiles }: { title: string; onFiles(files: PathedFile[]): void }) {
  // Each element that a drag passes sends an enter and a leave.
  const [depth, setDepth] = useState(0);
  const receive = useEffectEvent((transfer: DataTransfer) =>
    droppedFiles(transfer).then(onFiles, () =>
      toast.error('That folder could not be read. Choose its files instead.'),
    ),
  );
  // As soon as the page shows: without these listeners, the browser leaves it to open the file.
  useLayoutEffect(() => {
    const life = new AbortController();
    const on = (
      type: 'dragenter' | 'dragleave' | 'dragover' | 'drop',
      react?: (transfer: DataTransfer) => void,
    ): void =>
      addEventListener(
        type,
        (event) => {
          if (!event.dataTransfer?.types.includes('Files')) return;
          event.preventDefault();
          react?.(event.dataTransfer);
        },
        { signal: life.signal },
      );
    on('dragenter', () => setDepth((now) => now + 1));
    on('dragleave', () => setDepth((now) => Math.max(0, now - 1)));
    on('dragover');
    on('drop', (transfer) => {
      setDepth(0);
      receive(transfer);
    });
    return () => life.abort();
  }, []);

  if (depth === 0) return null;
  return (
    <div className="pointer-events-none fixed inset-0 z-40 animate-appear bg-page/90 p-4">
      <div className="flex size-full flex-col items-center justify-center gap-3 rounded-xl border-2 border-accent border-dashed">
        <Upload className="size-8 text-accent" />
        <p className="font-semibold text-xl">{title}</p>
      </div>
    </div>
  );
}
