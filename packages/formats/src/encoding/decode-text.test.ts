import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { decodeText } from './decode-text.ts';

const TEXT = 'Größe, 12 € each';

test.each([
  ['utf-8', false],
  ['utf-8', true],
  ['utf-16le', false],
  ['utf-16le', true],
  ['utf-16be', false],
  ['utf-16be', true],
  ['utf-32le', true],
  ['windows-1252', false],
])('reads %s, marked: %s', (encoding, addBOM) => {
  expect(decodeText(iconv.encode(TEXT, encoding, { addBOM }))).toBe(TEXT);
});

test('a code page applies only to bytes that are not Unicode', () => {
  expect(decodeText(iconv.encode('Деталь', 'cp1251'), 'cp1251')).toBe('Деталь');
  expect(decodeText(Buffer.from('Деталь'), 'cp1251')).toBe('Деталь');
  expect(decodeText(iconv.encode(TEXT, 'cp1252'), 'UTF-16')).toBe(TEXT);
});

test('one stray byte does not garble the rest of UTF-8', () => {
  expect(decodeText(Buffer.concat([Buffer.from(TEXT), Buffer.from([0xe9])]))).toBe(`${TEXT}\ufffd`);
});
