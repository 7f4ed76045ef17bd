// Runs before the app's code. zod, which @offcut/model loads, would otherwise try `eval`, and the policy forbids it.
Object.assign(globalThis, { __zod_globalConfig: { jitless: true } });
