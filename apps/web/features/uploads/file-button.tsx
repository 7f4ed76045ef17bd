'use client';
import { type ComponentProps, useRef } from 'react';
import { Button } from '../../ui/button.tsx';
import { chosenFiles, type PathedFile } from './dropped-files.ts';

interface FileButtonProps extends ComponentProps<typeof Button> {
  /** It asks for a folder, and gives all the files in it. */
  folder?: boolean;
  onFiles(files: PathedFile[]): void;
}

export function FileButton({ folder, onFiles, ...button }: FileButtonProps) {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <Button {...button} onClick={() => input.current?.click()} />
      <input
        ref={input}
        type="file"
        multiple
        hidden
        {...(folder && { webkitdirectory: '' })}
        onChange={({ target }) => {
          if (target.files?.length) onFiles(chosenFiles(target.files));
          // The same file can then be chosen again, once it has been mended.
          target.value = '';
        }}
      />
    </>
  );
}
