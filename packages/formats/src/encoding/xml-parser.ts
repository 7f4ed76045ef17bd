import { InputError } from '@offcut/model';
import { SaxesParser } from 'saxes';
import { DRAWING_LIMITS, grouped } from '../read/limits.ts';

/** A parser that refuses a document with too many elements or attributes. The events for those two are taken. */
export function limitedXmlParser(file: string): SaxesParser {
  const parser = new SaxesParser();
  const { entities: mostElements, attributes: mostAttributes } = DRAWING_LIMITS;
  let [elements, attributes] = [0, 0];
  parser.on('opentagstart', () => {
    attributes = 0;
    if (++elements <= mostElements) return;
    throw new InputError(`${file}: its XML has more than ${grouped(mostElements)} elements. Split the file.`);
  });
  parser.on('attribute', () => {
    if (++attributes <= mostAttributes) return;
    const cause = `the element on line ${parser.line} has more than ${grouped(mostAttributes)} attributes`;
    throw new InputError(`${file}: ${cause}. Save the file again.`);
  });
  return parser;
}
