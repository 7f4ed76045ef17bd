import { expect, test } from 'vitest';
import { readSettings } from './settings.ts';

test('an empty variable counts as unset', () => {
  expect(readSettings({ DATABASE_URL: '', OFFCUT_PRICE_BASE_CENTS: ' ', STRIPE_SECRET_KEY: '' })).toEqual(
    readSettings({}),
  );
});

test('the operator sets the price list', () => {
  const env = { OFFCUT_CURRENCY: 'EUR', OFFCUT_PRICE_BASE_CENTS: '0', OFFCUT_PRICE_CENTS_PER_MINUTE: '2.5' };
  expect(readSettings(env).prices).toEqual({ currency: 'eur', baseCents: 0, centsPerMinute: 2.5 });
});

test.each([
  ['OFFCUT_PRICE_BASE_CENTS', '0.5'],
  ['OFFCUT_PRICE_CENTS_PER_MINUTE', '-7'],
  ['OFFCUT_WELCOME_CENTS', 'five'],
  ['OFFCUT_CURRENCY', 'jpy'],
  ['DATABASE_URL', 'mysql://user:hunter2@db/offcut'],
  ['OFFCUT_SECRET', 'hunter2'],
  ['STRIPE_SECRET_KEY', 'sk_without_a_webhook_secret'],
])('%s=%s is refused by name, without its value', (name, value) => {
  expect(() => readSettings({ [name]: value })).toThrow(name);
  expect(() => readSettings({ [name]: value })).not.toThrow(value);
});
