export * from './input-error.ts';
export * from './job.ts';
export * from './layout.ts';
export * from './source.ts';
export * from './stock.ts';
