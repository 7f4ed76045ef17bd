export { rectangularity } from './boxes.ts';
export { packRectangles } from './pack.ts';
