// An SVG that another program has printed to PDF gives the same parts.
import { execFileSync } from 'node:child_process';
import { openDrawing, readDrawing } from '@offcut/formats';
import { netArea, type Part } from '@offcut/model';
import { chromium } from 'playwright-core';
import { afterAll, describe, expect, inject, test } from 'vitest';
import { findOrInstall, onPath } from '../testing/programs.ts';

// Chromium stretches a drawing to a whole number of pixels, and this size is one.
const svg = (content: string, height = 254): string =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="254mm" height="${height}mm" viewBox="0 0 254 ${height}">${content}</svg>`;
const lines = (content: string): string => `<g fill="none" stroke="black" stroke-width="0.2">${content}</g>`;
const PLATE = '<rect x="10" y="10" width="200" height="150"/>';

const DRAWINGS = {
  'lines, arcs and curves': lines(`
    <rect x="10" y="10" width="120" height="80" rx="12"/><circle cx="40" cy="50" r="20"/><circle cx="80" cy="30" r="1.5"/>
    <ellipse cx="100" cy="60" rx="18" ry="9" transform="rotate(25 100 60)"/>
    <path d="M150 20C190 0 240 30 230 70Q200 120 160 80A35 35 0 0 1 150 20Z"/>`),
  'parts at the edge of the page': lines('<rect width="254" height="90"/><path d="M0 254V150L254 254Z"/>'),
  'turned copies': lines(`
    <path id="a" d="M20 20h50a10 10 0 0 1 0 20h-30v30h-20z"/><use href="#a" transform="translate(150) rotate(37)"/>`),
  'loose lines': lines(
    '<path d="M10 10H90"/><path d="M90 10L70 60"/><line x1="70" y1="60" x2="10" y2="10"/>',
  ),
  'fills on white paper': `<rect width="254" height="254" fill="white"/>
    <path fill-rule="evenodd" d="M10 10h90v60h-90zM30 30h20v20h-20z"/><circle cx="180" cy="150" r="40"/>`,
  'fills inside strokes, half transparent': `<g fill="#cde" stroke="red" stroke-width="0.3">
    <circle cx="60" cy="60" r="40"/><rect x="120" y="20" width="80" height="50" rx="5" opacity="0.5"/></g>`,
  'a clip, a gradient and what is not painted': `<clipPath id="c"><circle cx="60" cy="60" r="40"/></clipPath>
    <linearGradient id="g"><stop stop-color="red"/><stop offset="1" stop-color="blue"/></linearGradient>
    <rect x="60" width="99" height="200" clip-path="url(#c)"/><path d="M120 20h90l-40 70z" fill="url(#g)"/>
    <rect x="20" y="150" width="30" height="30" fill-opacity="0"/>`,
  'dashed lines and a text on a plate': `${lines(`${PLATE}<g stroke-dasharray="4 2">
    <circle cx="60" cy="60" r="30"/><rect x="110" y="30" width="71" height="43"/>
    <path d="M20 120H200" stroke-linecap="round"/><path d="M20 140L90 130L200 150" stroke-linecap="square"/></g>`)}
    <text x="110" y="100" font-size="8" font-family="sans-serif">Größe 12</text>`,
  'a dashed outline': lines('<path d="M10 10h141v83l-60 31H10z" stroke-dasharray="5 2"/>'),
};

const rsvg = findOrInstall({
  title: 'librsvg',
  places: onPath('rsvg-convert'),
  debian: { packages: ['librsvg2-bin'], path: 'usr/bin/rsvg-convert' },
  otherwise: 'brew install librsvg',
  advice: 'Install it, and put rsvg-convert on the PATH.',
});
const browser = await chromium.connect(inject('web').browser);
const tab = await browser.newPage();
afterAll(() => browser.close());

async function byChromium(drawing: string, margin = 0): Promise<Uint8Array> {
  await tab.setContent(`<style>body { margin: 0 } svg { display: block }</style>${drawing}`);
  const [side, edge] = [`${254 + 2 * margin}mm`, `${margin}mm`];
  const margins = { top: edge, right: edge, bottom: edge, left: edge };
  return tab.pdf({ width: side, height: side, margin: margins, printBackground: true });
}

const PRINTERS = {
  librsvg: (drawing: string) => execFileSync(rsvg, ['--format', 'pdf'], { input: drawing }),
  Chromium: (drawing: string) => byChromium(drawing),
  'Chromium, with margins': (drawing: string) => byChromium(drawing, 25.4),
};

const gistOf = ({ quantity, holes, source }: Part) => ({
  quantity,
  holes: holes.length,
  marks: source.paths
    .filter(({ role }) => role === 'mark')
    .map(({ closed, curves }) => [closed, curves[0].lineType]),
  texts: source.texts.map(({ text }) => text),
});

async function expectSameParts(drawing: string, printed: Uint8Array): Promise<void> {
  const wanted = readDrawing(Buffer.from(drawing), 'a.svg').parts;
  const { parts } = readDrawing(await openDrawing(printed, 'a.pdf'), 'a.pdf');
  expect(parts.map(gistOf)).toEqual(wanted.map(gistOf));
  for (const [index, part] of parts.entries())
    expect(Math.abs(netArea(part) / netArea(wanted[index]) - 1)).toBeLessThan(0.001);
}

describe.each(Object.entries(PRINTERS))('printed by %s', (_, print) => {
  test.each(Object.entries(DRAWINGS))('%s', async (_, content) => {
    await expectSameParts(svg(content), await print(svg(content)));
  });
});

test("Chromium's dashes are known also in a file whose table of objects is lost", async () => {
  const drawing = svg(DRAWINGS['a dashed outline']);
  const text = Buffer.from(await byChromium(drawing)).toString('latin1');
  await expectSameParts(drawing, Buffer.from(text.replace(/startxref\s+\d+/, 'startxref 1'), 'latin1'));
});

test('a drawing that Chromium spreads over three pages is joined again', async () => {
  const drawing = svg(lines('<path d="M20 20H200L230 700H40Z"/><circle cx="99" cy="600" r="20"/>'), 762);
  await expectSameParts(drawing, await byChromium(drawing, 25.4));
});
