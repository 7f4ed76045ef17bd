import { InputError } from '@offcut/model';
import type { Sketcher } from '../drawing-file.ts';
import { sketchDocument } from '../dxf/read-dxf.ts';
import { Allowance, DRAWING_LIMITS, grouped } from '../limits.ts';
import type { Report } from '../report.ts';
import { TooLarge } from './acad.ts';
import { type Converted, convert, handleKey } from './convert.ts';
import { DATA_STORE, storedData } from './data-store.ts';
import { DwgObjects } from './objects.ts';
import { sectionsOf } from './sections.ts';

interface DwgContents extends Converted {
  readonly clippedBlocks: number;
}

function contentsOf(file: Buffer, release: number, report: Report): DwgContents {
  // Each byte counts twice: in its page, and in its section.
  const unpacked = new Allowance(
    2 * DRAWING_LIMITS.unpackedBytes,
    `${report.file}: the drawing unpacks to more than ${DRAWING_LIMITS.unpackedBytes / 1e6} MB, or is damaged. Save only the parts with WBLOCK.`,
  );
  const sections = sectionsOf(file, release, unpacked);
  const objects = new DwgObjects(file, release, sections, report);
  const converted = convert(objects, report);
  const store = converted.bodies.size > 0 ? sections(DATA_STORE) : undefined;
  for (const [handle, data] of store?.length ? storedData(store, converted.bodies, unpacked) : []) {
    converted.document.bodies.set(handleKey(handle), data);
  }
  const clips = objects.all.filter(({ type }) => objects.classes.get(type)?.dxfName === 'SPATIAL_FILTER');
  return { ...converted, clippedBlocks: clips.length };
}

/** `release` is the number in the file's signature, such as 1015. */
function parseDwg(file: Buffer, release: number, report: Report): DwgContents {
  try {
    return contentsOf(file, release, report);
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw report.refusal(
      error instanceof TooLarge
        ? `one entity has more than ${grouped(DRAWING_LIMITS.entities)} points. Simplify it, or split it.`
        : 'the DWG file is damaged or cut short. Copy it again, or repair it with RECOVER in a CAD program and save it as DWG or DXF.',
    );
  }
}

export function readDwg(file: Buffer, release: number, report: Report): Sketcher {
  const { document, lost, clippedBlocks } = parseDwg(file, release, report);
  return {
    sketch(options, notes) {
      for (const type of lost) notes.note('damaged', { kind: 'undecoded', type });
      for (let count = 0; count < clippedBlocks; count++)
        notes.note('unsupported', { kind: 'clipped-block' });
      return sketchDocument(document, options, notes);
    },
  };
}
