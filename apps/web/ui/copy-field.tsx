'use client';
import { Check, Copy } from 'lucide-react';
import { useRef, useState } from 'react';
import { Button } from './button.tsx';
import { TextField } from './field.tsx';

export function CopyField({
  label,
  value,
  hideLabel,
}: {
  label: string;
  value: string;
  hideLabel?: boolean;
}) {
  const input = useRef<HTMLInputElement>(null);
  const [copied, setCopied] = useState<string>();
  async function copy(): Promise<void> {
    input.current?.select();
    try {
      await navigator.clipboard.writeText(value);
      setCopied(value);
    } catch {
      // On plain HTTP, as in a workshop's own network, there is only the older way.
      if (document.execCommand('copy')) setCopied(value);
    }
  }
  return (
    <div className="flex items-end gap-2">
      <TextField
        ref={input}
        label={label}
        hideLabel={hideLabel}
        value={value}
        readOnly
        className="grow"
        onFocus={({ target }) => target.select()}
      />
      <Button icon={copied === value ? Check : Copy} onClick={copy}>
        {copied === value ? 'Copied' : 'Copy'}
      </Button>
    </div>
  );
}
