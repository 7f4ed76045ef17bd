/** A layer's colour is fixed by its index: C00 to C29, and then the tool layers T1 and T2. */
export const LIGHTBURN_COLORS: readonly string[] = [
  ...['#000000', '#0000ff', '#ff0000', '#00e000', '#d0d000', '#ff8000', '#00e0e0', '#ff00ff'],
  ...['#b4b4b4', '#0000a0', '#a00000', '#00a000', '#a0a000', '#c08000', '#00a0ff', '#a000a0'],
  ...['#808080', '#7d87b9', '#bb7784', '#4a6fe3', '#d33f6a', '#8cd78c', '#f0b98d', '#f6c4e1'],
  ...['#fa9ed4', '#500a78', '#b45a00', '#004754', '#86fa88', '#ffdb66', '#f36926', '#0c96d9'],
];

export const FIRST_TOOL_LAYER = 30;

/** As LightBurn shows a layer that has no name. */
export const lightBurnLabel = (index: number): string =>
  index < FIRST_TOOL_LAYER ? `C${String(index).padStart(2, '0')}` : `T${index - FIRST_TOOL_LAYER + 1}`;
