'use client';
import { CircleUser, LogOut, UserCog } from 'lucide-react';
import { Menu, MenuItem, MenuLabel, MenuSeparator } from '../../ui/menu.tsx';
import { chooseTheme, THEMES, useThemeChoice } from '../../ui/theme.ts';
import { leave } from '../account/login.ts';
import { paths } from './paths.ts';
import { useSession } from './service.tsx';

export function AccountMenu() {
  const theme = useThemeChoice();
  return (
    <Menu label="Your account" icon={CircleUser} className="-mr-2 [&>svg]:size-5!">
      <MenuLabel>{useSession().viewer.email}</MenuLabel>
      <MenuItem icon={UserCog} href={paths.account}>
        Account settings
      </MenuItem>
      <MenuSeparator />
      {THEMES.map(({ value, label, icon }) => (
        <MenuItem key={value} icon={icon} checked={theme === value} onSelect={() => chooseTheme(value)}>
          {label}
        </MenuItem>
      ))}
      <MenuSeparator />
      <MenuItem icon={LogOut} onSelect={() => leave('/')}>
        Sign out
      </MenuItem>
    </Menu>
  );
}
