const LONGEST = 60;

/** A user's text for a message: quoted, short, and with nothing that a terminal would act on. */
export function quote(text: string): string {
  const short = text.length > LONGEST ? `${text.slice(0, LONGEST)}…` : text;
  return JSON.stringify(short).replace(
    /[\p{Cc}\p{Bidi_Control}]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** A number for a message, without its rounding noise. */
export const figure = (value: number): string => String(Number(value.toPrecision(7)));

export const coordinates = (x: number, y: number): string => `(${figure(x)}, ${figure(y)})`;
