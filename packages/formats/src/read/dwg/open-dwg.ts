// What a DWG's first bytes tell is said before the library is loaded.
import { bufferOf } from '../../encoding/buffer-of.ts';
import type { Opener } from '../drawing-file.ts';
import { latin1 } from '../recognize.ts';

/** By the number in the signature: R2000, R2004, R2007, R2010, R2013 and R2018. */
const RELEASES = [1015, 1018, 1021, 1024, 1027, 1032];
/** From R2004 on, the lowest bit of this byte says that the drawing is encrypted. */
const SECURITY_FLAGS = 0x18;

const SAVE_AGAIN =
  'Save it as DWG 2000 to 2018 or as DXF, in a CAD program or with the free ODA File Converter.';

export const openDwg: Opener = async (bytes, report) => {
  const [signature, number] = /^AC(?:(10\d\d)|[12]\.\d)/.exec(latin1(bytes, 6)) ?? [];
  const release = Number(number ?? 0);
  if (!signature)
    throw report.refusal(
      'the file does not start as a DWG does, so it is damaged or of another format. Export the drawing again.',
    );
  if (release < RELEASES[0]) throw report.refusal(`the DWG file is older than AutoCAD 2000. ${SAVE_AGAIN}`);
  if (!RELEASES.includes(release))
    throw report.refusal(
      `the DWG file has the version ${signature}, which Offcut does not know. ${SAVE_AGAIN}`,
    );
  if (release > RELEASES[0] && bytes[SECURITY_FLAGS] & 1)
    throw report.refusal(
      'the DWG file is encrypted with a password, or damaged. Open it, and save a copy without a password.',
    );
  const { readDwg } = await import('./read-dwg.ts');
  return readDwg(bufferOf(bytes), release, report);
};
