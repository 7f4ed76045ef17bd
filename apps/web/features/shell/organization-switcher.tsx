'use client';
import { Plus } from 'lucide-react';
import { useState } from 'react';
import { Menu, MenuItem, MenuLabel, MenuSeparator } from '../../ui/menu.tsx';
import { NewOrganizationDialog } from './new-organization.tsx';
import type { Organization } from './organization.tsx';
import { paths } from './paths.ts';
import { useSession } from './service.tsx';

export function OrganizationSwitcher({ current }: { current?: Organization }) {
  const [isCreating, setCreating] = useState(false);
  const name = current?.name ?? 'Offcut';
  return (
    <>
      <Menu
        label={`${name}: switch organization`}
        text={<span className="truncate font-semibold text-ink">{name}</span>}
        variant="ghost"
        align="start"
        className="min-w-0 max-w-60 shrink! px-2!"
      >
        <MenuLabel>Organizations</MenuLabel>
        {useSession().viewer.organizations.map(({ id, name }) => (
          <MenuItem key={id} href={paths.projects(id)} checked={id === current?.id}>
            {name}
          </MenuItem>
        ))}
        <MenuSeparator />
        <MenuItem icon={Plus} onSelect={() => setCreating(true)}>
          New organization
        </MenuItem>
      </Menu>
      {isCreating && <NewOrganizationDialog onClose={() => setCreating(false)} />}
    </>
  );
}
