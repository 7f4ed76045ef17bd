// Names of files and folders from users' text, which are safe on Windows, macOS and Linux.
import { nameKey } from '../../read/inputs/file-names.ts';

/** Windows keeps these for devices, whatever follows a dot. */
const DEVICE = /^(con|prn|aux|nul|conin\$|conout\$|clock\$|(com|lpt)[\d¹²³]) *(?=\.|$)/i;
/** A path has two such names, and must leave room in Windows' 260 characters. No name passes 255 bytes. */
const LONGEST = 56;

function safeName(text: string, otherwise: string): string {
  const plain = text
    .normalize('NFC')
    .replace(/\s+/g, ' ')
    // Some unpackers turn the full-width signs into the plain ones.
    .replace(/[\p{C}/\\:*?"<>|／＼：＊？＂＜＞｜．⁄∕∖¥]+/gu, '-')
    .replace(/^[ .~-]+/, '');
  const name = [...plain]
    .slice(0, LONGEST)
    .join('')
    .replace(/[ .-]+$/, '');
  return name.replace(DEVICE, '$1_') || otherwise;
}

/** Gives out the names in one folder. Two differ also without regard to case, if need be by a number. */
export function nameGiver(otherwise: string, reserved: readonly string[] = []): (text: string) => string {
  const keyOf = (name: string): string => nameKey(nameKey(name).toUpperCase());
  const taken = new Set(reserved.map(keyOf));
  return (text) => {
    const wanted = safeName(text, otherwise);
    let name = wanted;
    for (let number = 2; taken.has(keyOf(name)); number++) name = `${wanted} (${number})`;
    taken.add(keyOf(name));
    return name;
  };
}
