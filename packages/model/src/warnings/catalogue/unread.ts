// What a file holds that cannot be read, or not for certain.
import { quote } from '../../quote.ts';
import { counted } from '../phrases.ts';
import { byKind, inDrawing, ofFile } from '../sentence.ts';

type Named = { name: string };
type Element = { element: string; line: number };

const entities = (count: number): string => counted(count, 'entity', 'entities');

export const UNREAD = {
  damaged: byKind({
    entity: inDrawing<{ type: string }>(
      ({ count, type }) =>
        `left out ${entities(count)} of type ${quote(type)} with missing or impossible numbers.`,
    ),
    undecoded: inDrawing<{ type: string }>(
      ({ count, type }) =>
        `left out ${entities(count)} of type ${quote(type)} that could not be decoded. Save the drawing as DXF.`,
    ),
    'outside-sections': inDrawing(
      ({ count }) => `left out ${entities(count)} outside any section. Export the drawing again.`,
    ),
    'missing-block': inDrawing<Named>(({ name }) => `found no block ${quote(name)} for an insert.`),
    element: inDrawing<Element>(
      ({ element, line }) =>
        `left out the <${element}> on line ${line}, whose numbers or transform cannot be read.`,
    ),
    'part-of-element': inDrawing<Element>(
      ({ element, line }) =>
        `read the <${element}> on line ${line} only up to an error in its numbers. Check its part.`,
    ),
    'missing-element': inDrawing<Named>(({ name }) => `found no element ${quote(name)} for a <use>.`),
  }),
  unsupported: byKind({
    entity: inDrawing<{ type: string }>(
      ({ count, type }) =>
        `left out ${entities(count)} of type ${quote(type)}. If it is to be cut, explode it into curves.`,
    ),
    solid: inDrawing<{ type: string }>(
      ({ count, type }) =>
        `left out ${counted(count, '3D body', '3D bodies')} of type ${quote(type)}. Export the flat face or the flat pattern, or use FLATSHOT or SECTION in AutoCAD.`,
    ),
    mesh: inDrawing(
      ({ count }) =>
        `left out ${counted(count, 'mesh', 'meshes')} whose faces do not lie flat in one plane. Export only the face that is to be cut.`,
    ),
    'clipped-block': inDrawing(
      ({ count }) => `read ${counted(count, 'clipped block')} whole. Clipping does not make a cut line.`,
    ),
    'clipped-element': inDrawing(
      ({ count }) =>
        `read ${counted(count, 'clipped or masked element')} whole. Clipping does not make a cut line.`,
    ),
    markers: inDrawing(
      ({ count }) => `left out the arrowheads or other markers of ${counted(count, 'line')}.`,
    ),
    'transform-box': inDrawing(
      ({ count }) =>
        `may have misplaced ${counted(count, 'group or text', 'groups or texts')} with a transform-box. Ungroup, or convert to paths.`,
    ),
    picture: inDrawing(({ count }) => `left out ${counted(count, 'picture')}. Trace it if it is to be cut.`),
    'flowed-text': inDrawing(
      ({ count }) => `left out ${counted(count, 'flowed or curved text')}. Convert it to paths to keep it.`,
    ),
    'at-rule': inDrawing(() => 'did not apply the style rules under @layer, @supports or @scope.'),
    selector: inDrawing<{ selector: string }>(
      ({ selector }) => `did not apply the style rule ${quote(selector)}.`,
    ),
    'xml-entity': inDrawing<Named>(
      ({ name }) => `left out the elements in the XML entity ${quote(name)}. Save as plain SVG.`,
    ),
  }),
  'external-reference': byKind({
    block: inDrawing<Named>(
      ({ name }) => `did not open the external reference ${quote(name)}. Bind it, then save again.`,
    ),
    element: inDrawing<Named>(({ name }) => `did not open ${quote(name)}. Embed it, then save again.`),
    'style-sheet': inDrawing(() => 'did not open an imported style sheet.'),
    'xml-entity': inDrawing<Named>(({ name }) => `did not open the external XML entity ${quote(name)}.`),
  }),
  'encoding-assumed': byKind({
    'code-page': inDrawing<Named>(
      ({ name }) =>
        `guessed some letters, since the code page ${quote(name)} is not known. If they look wrong, save as R2007 or later.`,
    ),
    'not-utf-8': ofFile(
      ({ file }) =>
        `${file} is not valid UTF-8, so some letters in its names are a guess. If they look wrong, save it as UTF-8.`,
    ),
  }),
  'not-flat': inDrawing(
    ({ count }) =>
      `saw ${entities(count)} from above that ${count === 1 ? 'does' : 'do'} not lie flat. Sizes may be short: lay the part in the XY plane.`,
  ),
  'other-plane': inDrawing<{ plane: 'XZ' | 'YZ' | 'tilted' }>(({ plane }) =>
    plane === 'tilted'
      ? 'lies in a tilted plane, and was read square to it at true size. Check that no part is mirrored.'
      : `lies in the ${plane} plane, and was read as seen from the ${plane === 'XZ' ? 'front' : 'right'}.`,
  ),
  'paper-space-read': inDrawing<{ layouts: number }>(
    ({ layouts }) =>
      `has nothing to cut in model space, so ${counted(layouts, 'layout')} in paper space ${layouts === 1 ? 'was' : 'were'} read. Check that the parts are at full size.`,
  ),
  truncated: inDrawing(() => 'the file is cut short, but only after its entities, which were all read.'),
};
