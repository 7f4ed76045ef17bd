import { Hand, Layers, Link2, Recycle, ShieldCheck, Terminal } from 'lucide-react';

const STEPS = [
  [
    'Drop your drawings',
    'DXF, DWG, SVG, PDF or LightBurn, with a parts list if you have one. An open contour or a doubtful unit is shown where it is, and mended on the spot.',
  ],
  [
    'Say what you have',
    'Sheets, rolls, hides and remnants, with their prices. Offcut looks for the cheapest mix that takes the whole order.',
  ],
  [
    'Watch it tighten, then cut',
    'The layout improves before your eyes. Stop when you like it, and download DXF, SVG, HPGL or a PDF report.',
  ],
];

const STRENGTHS = [
  {
    Icon: ShieldCheck,
    title: 'Checked before you see it',
    text: 'A separate verifier tests every layout for overlap, spacing and margin, on the true arcs.',
  },
  {
    Icon: Layers,
    title: 'Your lines, only moved',
    text: 'Cut files keep the arcs, splines, layers and markings of your drawings.',
  },
  {
    Icon: Hand,
    title: 'Yours to rearrange',
    text: 'Drag and turn parts by hand, pin the ones that you like, and nest the rest again.',
  },
  {
    Icon: Recycle,
    title: 'Remnants on the shelf',
    text: 'Mark a layout as cut, and what is left becomes stock for the next order.',
  },
  {
    Icon: Link2,
    title: 'A link for the shop floor',
    text: 'Share a layout with no login. It opens on a phone and prints cleanly.',
  },
  {
    Icon: Terminal,
    title: 'An API for the office',
    text: 'Send orders from your own software through GraphQL, or nest from a command line.',
  },
];

export function Steps() {
  return (
    <section>
      <h2 className="eyebrow">How it works</h2>
      <ol className="mt-4 grid gap-8 md:grid-cols-3">
        {STEPS.map(([title, text], index) => (
          <li key={title} className="border-ink border-t-2 pt-4">
            <h3 className="flex items-baseline gap-3 font-semibold text-lg tracking-tight">
              <span className="font-medium font-mono text-accent-ink text-sm">0{index + 1}</span>
              {title}
            </h3>
            <p className="mt-2 text-[0.9375rem] text-muted leading-relaxed">{text}</p>
          </li>
        ))}
      </ol>
    </section>
  );
}

export function Strengths() {
  return (
    <section>
      <p className="eyebrow">Made for the cutting table</p>
      <h2 className="mt-2 font-semibold text-3xl tracking-tight">One overlap ruins a sheet. So we check.</h2>
      <ul className="mt-8 grid gap-px overflow-hidden rounded-xl border bg-line sm:grid-cols-2 lg:grid-cols-3">
        {STRENGTHS.map(({ Icon, title, text }) => (
          <li key={title} className="bg-surface p-6">
            <Icon className="size-5 text-accent-ink" />
            <h3 className="mt-3 font-semibold text-base">{title}</h3>
            <p className="mt-1 text-muted leading-relaxed">{text}</p>
          </li>
        ))}
      </ul>
    </section>
  );
}
