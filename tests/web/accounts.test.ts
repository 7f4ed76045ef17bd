import { expect, inject, test } from 'vitest';
import { tokenInOutbox } from '../api/testing/outbox.ts';
import { account, expectAccessible, inspect, PASSWORD, see, signUp, visitor } from './testing/browser.ts';

const mailedLink = async (email, page) =>
  `/${page}?token=${await tokenInOutbox(inject('web').dataDir, email, page)}`;

test('signing in leads back to the page that was asked for, and signing out ends the login', async () => {
  const [{ email, organizationId }, { page, tolerate }] = await Promise.all([account(), visitor()]);
  await page.goto(`/o/${organizationId}/team`);
  await page.getByLabel('Email').fill(email);
  await page.getByLabel('Password').fill('not the password');
  tolerate(/401.*callback\/credentials/);
  await page.getByRole('button', { name: 'Sign in' }).click();
  await see(page.getByText('The email address or the password is wrong.'));
  await inspect(page, 'sign-in');

  await page.getByLabel('Password').fill(PASSWORD);
  await page.keyboard.press('Enter');
  await see(page.getByRole('table', { name: 'Members' }));

  await page.getByRole('button', { name: 'Your account' }).focus();
  await page.keyboard.press('Enter');
  await see(page.getByRole('menuitem', { name: 'Sign out' }));
  await expectAccessible(page);
  await page.keyboard.press('End');
  await page.keyboard.press('Enter');
  await see(page.getByRole('link', { name: 'Start nesting' }));
  await page.goto('/app');
  await page.waitForURL(/sign-in/);
});

test('a forgotten password is reset by the mailed link', async () => {
  const [{ email }, { page }] = await Promise.all([account(), visitor()]);
  await page.goto('/reset');
  await page.getByLabel('Email').fill(email);
  await page.getByRole('button', { name: 'Send the link' }).click();
  await see(page.getByText('outbox folder'));

  await page.goto(await mailedLink(email, 'reset'));
  await expectAccessible(page);
  await page.getByLabel('New password').fill('another long password');
  await page.getByRole('button', { name: 'Save and sign in' }).click();
  await see(page.getByRole('heading', { name: 'Projects' }));
});

test('someone verifies their address, and changes their name, password and theme', async () => {
  const { page, api, email } = await signUp();
  await page.goto(await mailedLink(email, 'verify'));
  await page.getByRole('button', { name: 'Verify my address' }).click();
  await see(page.getByText('Your address is verified'));

  await page.goto('/account');
  await see(page.getByText('Verified', { exact: true }));
  await page.getByLabel('Your name').fill('Night shift');
  await page.keyboard.press('Enter');
  await see(page.getByText('Your name is saved.'));
  expect((await api.data('{ viewer { name } }')).viewer.name).toBe('Night shift');

  await page.getByLabel('Current password').fill('not the password');
  await page.getByLabel('New password').fill('another long password');
  await page.keyboard.press('Enter');
  await see(page.locator('[name=currentPassword][aria-invalid]:focus'));
  await inspect(page, 'account');
  await page.getByLabel('Current password').fill(PASSWORD);
  await page.keyboard.press('Enter');
  await see(page.getByText('Your password is changed.'));

  await page.getByRole('radio', { name: 'Dark' }).check();
  await page.reload();
  expect(await page.evaluate(() => getComputedStyle(document.documentElement).colorScheme)).toBe('dark');
});
