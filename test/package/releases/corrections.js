// Each earlier release, with what its tests expected that is no longer so, and why. Whatever a user
// could notice here has an upgrade step in CHANGELOG.md.

const liveEdge = (folder) => ({
  why: 'A live stream returns to at most 30 s from its end. A second from the end made it stall.',
  file: `${folder}/custom`,
  was: 'currentTime: 139',
  is: 'currentTime: 110',
});

const interrupted = (folder) => ({
  why: 'A tick whose work a pause has aborted comes again when the pause ends.',
  file: `${folder}/requests`,
  was: '[[1000, 7000], []]',
  is: '[[1000, 6000], []]',
});

const laterEntries = (...entries) => ({
  why: "The test checks today's examples and entries. With the later entries it is today's, and runs once.",
  file: 'hosts/types',
  was: "'editors/vue'",
  is: [...entries, 'editors/vue'].map((entry) => `'${entry}'`).join(),
});

export const CORRECTIONS = {
  '201b6bc': [
    laterEntries('adapters/react-elements', 'adapters/react/timer'),
    liveEdge('video'),
    interrupted('timer'),
    {
      why: 'The file has moved. It was never an entry.',
      file: 'core/duration',
      was: 'src/core/duration.ts',
      is: 'src/core/values/duration.ts',
    },
    {
      why: 'Closed content keeps its box.',
      file: 'gate/slots',
      was: 'checkVisibility()',
      is: 'checkVisibility({ visibilityProperty: true })',
    },
  ],
  '42150d5': [
    laterEntries('adapters/react/timer'),
    liveEdge('video'),
    interrupted('timer'),
    {
      why: 'An element whose text has changed stays the same node.',
      file: 'timer/content',
      was: '[0, -1, 2]',
      is: '[0, 1, 2]',
    },
    {
      why: 'An answer no longer waits for the focus to leave.',
      file: 'timer/content',
      was: "eql(['0', text])",
      is: "eql(['2', text])",
    },
    {
      why: 'Nor for a selection, which ends when its text is replaced.',
      file: 'timer/content',
      was: "expect(String(getSelection())).to.equal('old')",
      is: "expect(timer.textContent).to.equal('new')",
    },
  ],
  f7e5324: [
    liveEdge('video'),
    interrupted('timer'),
    {
      why: "A field's name no longer identifies a row, as names may be numbered by position.",
      file: 'timer/rows',
      was: "  'a field name':",
      is: "  // 'a field name':",
    },
    {
      why: 'A row with a draft waits if a text that sets it apart changes. The draft stays.',
      file: 'timer/rows',
      was: "eql([rows(status), ['draft', '']])",
      is: "eql([rows('new'), ['draft', '']])",
    },
  ],
  dc942c7: [liveEdge('video'), interrupted('timer')],
  '6f64ce3': [liveEdge('unit/video'), interrupted('unit/timer')],
  '506f911': [interrupted('unit/timer')],
};

/** The helpers of a release's tests that those of a later release take the place of. */
export const NEW_HELPERS = {
  // An event that a script fires is no longer input for the throttle, so a test cannot fake it that way.
  '6f64ce3': { file: 'test/support/fake-frames.js', from: '506f911' },
};
