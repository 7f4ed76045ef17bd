'use client';
import { Receipt } from 'lucide-react';
import { useState } from 'react';
import { Button } from '../../ui/button.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import { LayoutQuote } from '../quotes/quote-section.tsx';
import { FloorPapers } from './papers.tsx';

/** The labels, sorting pictures and quote of a single run's layout. */
export function RunPapers({ layout: { id, papersUrl } }: { layout: { id: string; papersUrl: string } }) {
  const [isOpen, setOpen] = useState(false);
  return (
    <div className="flex flex-wrap gap-2 print:hidden [&>button]:grow">
      <FloorPapers url={papersUrl} />
      <Button icon={Receipt} onClick={() => setOpen(true)}>
        Quote this run
      </Button>
      {isOpen && (
        <Dialog title="Quote of this run" size="full" onClose={() => setOpen(false)}>
          <LayoutQuote id={id} />
        </Dialog>
      )}
    </div>
  );
}
