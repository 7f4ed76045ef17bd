// For reading other documents than jobs and layouts, with the same kind of errors.
export { applySchema, FieldError, reading } from './parse/field-error.ts';
export * from './parse/fields.ts';
export { stockSchema } from './parse/job-schema.ts';
export { withinEdits } from './parse/spelling.ts';
