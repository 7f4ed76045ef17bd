'use client';
import type { ComponentProps } from 'react';
import { Page } from '../../ui/page.tsx';
import { Tabs } from '../../ui/tabs.tsx';
import { MaterialQuestions } from '../materials/material-questions.tsx';
import { useOrganization } from '../shell/organization.tsx';
import { paths } from '../shell/paths.ts';

/** What the stock library and the materials have round them. */
export function LibraryFrame({ children, ...page }: ComponentProps<typeof Page>) {
  const { id } = useOrganization();
  const tabs = [
    { href: paths.library(id), label: 'On the shelf' },
    { href: paths.materials(id), label: 'Materials' },
  ];
  return (
    <Page {...page}>
      <Tabs label="Stock and materials" items={tabs} className="-mt-5 -mb-3 border-b" />
      <MaterialQuestions />
      {children}
    </Page>
  );
}
