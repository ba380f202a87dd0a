// `npm run cycles`. An import of types counts too: it hides a cycle from the bundler, but not from a reader.
export default {
  forbidden: [
    { name: 'cycle', severity: 'error', from: {}, to: { circular: true } },
    // The check reads the page script, which knows nothing of it.
    {
      name: 'check',
      severity: 'error',
      from: { pathNot: '^src/check/' },
      to: { path: '^src/check/' },
    },
    // An import that cannot be followed could hide one.
    {
      name: 'unresolved',
      severity: 'error',
      from: {},
      to: { couldNotResolve: true, path: '^\\.' },
    },
  ],
  options: { tsPreCompilationDeps: true, doNotFollow: { path: 'node_modules' } },
};
