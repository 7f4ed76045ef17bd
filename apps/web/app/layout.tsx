import type { Metadata } from 'next';
import { cookies } from 'next/headers';
import type { ReactNode } from 'react';
import { ApiProvider } from '../api/provider.tsx';
import { Toaster } from '../ui/toast.tsx';
import './globals.css';

export const metadata: Metadata = {
  title: { default: 'Offcut', template: '%s · Offcut' },
  description: 'Nests your parts on sheets, rolls and hides, and writes the cut file.',
};

// Reading a cookie also has every page rendered on request, which the policy's nonce needs.
export default async function RootLayout({ children }: { children: ReactNode }) {
  return (
    <html lang="en" data-theme={(await cookies()).get('theme')?.value}>
      <body className="flex min-h-dvh flex-col">
        <ApiProvider>{children}</ApiProvider>
        <Toaster />
      </body>
    </html>
  );
}
