import type { Warning } from '@offcut/model';

const UNREACHABLE = 'The file could not be fetched. Check your connection and try again.';

function fileNameOf({ headers }: Response): string {
  const disposition = headers.get('Content-Disposition') ?? '';
  const [, encoded] = /filename\*=UTF-8''([^;]+)/.exec(disposition) ?? [];
  return encoded ? decodeURIComponent(encoded) : (/filename="?([^";]+)/.exec(disposition)?.[1] ?? 'layout');
}

function save(content: Blob, name: string): void {
  const link = Object.assign(document.createElement('a'), {
    href: URL.createObjectURL(content),
    download: name,
  });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** Saves a download with these options. Unlike a plain link, it can tell of a refusal and of the writer's warnings. */
export async function fetchFile(
  downloadUrl: string,
  options: Readonly<Record<string, string | boolean>>,
): Promise<{ error?: string; warnings: Warning[]; more: number }> {
  const { pathname, searchParams } = new URL(downloadUrl);
  for (const [name, value] of Object.entries(options)) searchParams.set(name, String(value));
  try {
    const response = await fetch(`${pathname}?${searchParams}`);
    if (!response.ok) return { error: (await response.json()).errors[0].message, warnings: [], more: 0 };
    save(await response.blob(), fileNameOf(response));
    const warnings: Warning[] = JSON.parse(
      decodeURIComponent(response.headers.get('Offcut-Warnings') ?? '[]'),
    );
    return { warnings, more: Number(response.headers.get('Offcut-Warning-Count')) - warnings.length };
  } catch {
    return { error: UNREACHABLE, warnings: [], more: 0 };
  }
}
