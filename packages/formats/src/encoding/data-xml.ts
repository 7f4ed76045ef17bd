import { InputError } from '@offcut/model';
import { DRAWING_LIMITS } from '../read/limits.ts';
import { decodeText } from './decode-text.ts';
import { limitedXmlParser } from './xml-parser.ts';

/** An element of a data file. Names are without their namespace prefix, which differs from writer to writer. */
export interface XmlElement {
  readonly name: string;
  readonly attributes: ReadonlyMap<string, string>;
  readonly children: XmlElement[];
  text: string;
}

const withoutPrefix = (name: string): string => name.slice(name.indexOf(':') + 1);

/** The root of a strict XML document. No entity is expanded but XML's own, and nothing is fetched. */
export function readXml(bytes: Uint8Array, file: string): XmlElement {
  const document: XmlElement = { name: '', attributes: new Map(), children: [], text: '' };
  const open = [document];
  const addText = (text: string): void => {
    open[open.length - 1].text += text;
  };
  const parser = limitedXmlParser(file);
  parser.on('error', ({ message }) => {
    throw new InputError(`${file} is damaged or cut short: its XML breaks at ${message} Save it again.`);
  });
  parser.on('opentag', (tag) => {
    if (open.length > DRAWING_LIMITS.depth) {
      const cause = `its XML is nested more than ${DRAWING_LIMITS.depth} levels deep`;
      throw new InputError(`${file}: ${cause}. Save the file again.`);
    }
    const attributes = new Map(
      Object.entries(tag.attributes).map(([key, value]) => [withoutPrefix(key), value]),
    );
    const element = { name: withoutPrefix(tag.name), attributes, children: [], text: '' };
    open[open.length - 1].children.push(element);
    open.push(element);
  });
  parser.on('closetag', () => open.pop());
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.write(decodeText(bytes).trimStart()).close();
  return document.children[0];
}

/** The elements reached from `start` by a path of names. */
export function elementsAt(start: XmlElement, ...path: string[]): XmlElement[] {
  return path.reduce(
    (found, name) => found.flatMap(({ children }) => children.filter((child) => child.name === name)),
    [start],
  );
}
