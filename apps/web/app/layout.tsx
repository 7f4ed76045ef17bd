import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import './globals.css';

export const metadata: Metadata = { title: 'Offcut', icons: 'data:,' };

export default function RootLayout({ children }: { children: ReactNode }) {
  return (
    <html lang="en">
      <body className="bg-stone-50 text-stone-900">
        <main className="mx-auto flex max-w-sm flex-col gap-4 px-4 py-16">{children}</main>
      </body>
    </html>
  );
}
