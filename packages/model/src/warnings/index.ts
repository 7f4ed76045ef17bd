// For Offcut's own readers, writers and front ends. The package's main entry has what other programs need.
export { degrees, grainAngles } from './catalogue/strips.ts';
export * from './catalogue.ts';
export * from './check-answer.ts';
export * from './doubts.ts';
export { isAboutUnit, needsLook } from './needs-look.ts';
export { quoteSome, someOf } from './phrases.ts';
export type { InDrawing } from './sentence.ts';
export * from './too-large.ts';
export * from './voice.ts';
