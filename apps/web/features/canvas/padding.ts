/** Pixels kept free round the fitted scene. A live canvas has captions and controls above and below it. */
export const PADDING = { still: { side: 12, top: 12, bottom: 12 }, live: { side: 20, top: 84, bottom: 68 } };
