import { builder } from '../graphql/builder.ts';
import { FILE_FORMATS, type FileFormat as Format } from './file-formats.ts';

const DESCRIPTIONS = {
  'cut file': undefined,
  report: 'A report.',
  layout: 'The layout.',
  job: 'The job, as JSON.',
};

export const FileFormat = builder.enumType('FileFormat', {
  values: Object.fromEntries(
    FILE_FORMATS.map(({ name, kind }) => [
      name.toUpperCase(),
      { value: name, description: DESCRIPTIONS[kind] },
    ]),
  ),
});

export const FileFormatDetails = builder.objectRef<Format>('FileFormatDetails').implement({
  description: 'A format in which a layout can be downloaded.',
  fields: (t) => ({
    format: t.expose('name', { type: FileFormat }),
    name: t.exposeString('name', { description: 'Its `format` in the address of a download.' }),
    label: t.exposeString('label', { description: 'Words for people.' }),
    extension: t.string({ resolve: ({ extensions }) => extensions[0] }),
    contentType: t.exposeString('contentType'),
    options: t.exposeStringList('options', {
      description: 'The arguments of `downloadUrl` to offer with it.',
    }),
  }),
});
