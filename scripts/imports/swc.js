// dependency-cruiser cannot use TypeScript 7, so it parses with swc. This closes two gaps in how it does that.
import swc from '@swc/core';

const { parseFileSync } = swc;

swc.parseFileSync = (file, options) => {
  // Version 18 turns JSX on itself, but needs Node 22.
  const module = parseFileSync(file, { ...options, tsx: file.endsWith('x') });
  // It passes over most `import('./a.ts').Type`, so those become statements.
  const inTypes = [];
  JSON.stringify(module, (_, node) => {
    if (node?.type === 'TsImportType') inTypes.push({ type: 'ExportAllDeclaration', source: node.argument });
    return typeof node === 'bigint' ? undefined : node;
  });
  return { ...module, body: [...module.body, ...inTypes] };
};
