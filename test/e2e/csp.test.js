import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { it } from 'node:test';
import { inBrowsers } from '../support/browsers/suite.js';

const note = (name) => `ran.push('${name}')`;
const hashOf = (text) => `'sha256-${createHash('sha256').update(text).digest('base64')}'`;

/** The page's one trusted script. It loads the others, which is what 'strict-dynamic' is for. */
const LOADER = `var ran = [];
  for (const src of ['/test/support/pages/page-helpers.js', '/dist/visibility-elements.iife.js'])
    document.head.append(Object.assign(document.createElement('script'), { src, async: false }))`;

const HASHES = `${hashOf(LOADER)} ${hashOf(note('hashed'))} ${hashOf(note('hashed module'))}`;

const POLICIES = {
  "a nonce and 'strict-dynamic'": `'nonce-right' 'strict-dynamic' ${hashOf(note('hashed'))}`,
  "hashes and 'strict-dynamic'": `${HASHES} 'strict-dynamic'`,
  "a nonce and 'self'": "'nonce-right' 'self'",
  "hashes and 'self'": `${HASHES} 'self'`,
  "'unsafe-inline'": "'self' 'unsafe-inline'",
};

const COUNT = 10;

inBrowsers("a template's scripts run exactly if they would in a <div>", {}, (browser) => {
  const file = (name) => browser.site.file(`/${name}.js`, 'text/javascript', note(name));
  const scripts = () => `<script>${note('inline')}</script><script>${note('hashed')}</script>
    <script nonce="right">${note('nonce')}</script><script nonce="wrong">${note('forged')}</script>
    <script src="${file('external')}"></script><script nonce="right" src="${file('signed')}"></script>
    <script type="text/jscript">${note('legacy')}</script><svg><script>${note('svg')}</script></svg>
    <script type="module" nomodule src="${file('module')}"></script>
    <script type="module">${note('hashed module')}</script>`;
  const inGate = (content) => `<visibility-gate><template>${content}</template></visibility-gate>`;

  async function run(content, sources, by) {
    // The tests drive WebKit through `eval`.
    const policy = `script-src 'unsafe-eval' ${sources}`;
    const meta = `<meta http-equiv="Content-Security-Policy" content="${policy}">`;
    const loader = `<script ${sources.includes('nonce') ? 'nonce="right"' : ''}>${LOADER}</script>`;
    const tab = await browser.visit(
      browser.site.file(
        `/policy-${Math.random()}`,
        'text/html',
        `<!doctype html>${by === 'meta' ? meta : ''}${loader}${content}`,
        by === 'meta' ? {} : { [by]: policy },
      ),
    );
    await tab.until(() => Boolean(customElements.get('visibility-gate')));
    await tab.watch(700);
    const found = await tab.evaluate(() => ({ ran: window.ran, ...seen, frame: $('iframe') }));
    await browser.closeTabs();
    assert.equal(found.frame, null);
    return found;
  }

  const HEADER = 'content-security-policy';
  const CASES = [
    ...Object.keys(POLICIES).map((name) => [name, HEADER]),
    ["a nonce and 'strict-dynamic'", 'meta'],
    ["hashes and 'strict-dynamic'", 'meta'],
    ["a nonce and 'strict-dynamic'", `${HEADER}-report-only`],
  ];

  for (const [name, by] of CASES) {
    it(`under ${name}, by ${by}`, async () => {
      const control = await run(`<div>${scripts()}</div>`, POLICIES[name], by);
      const { ran, messages } = await run(inGate(scripts()), POLICIES[name], by);
      // WebKit cannot be asked about a hash, and lets any module with a `src` pass in markup.
      const isStricter =
        browser.name === 'webkit' && name.includes('strict') && !by.endsWith('only');
      const allowed = control.ran.filter((each) => !(isStricter && /hashed|module/.test(each)));
      assert.deepEqual(ran, allowed);
      assert.ok(control.ran.length);
      // Under any other policy the browser refuses by itself, and says so.
      if (!name.includes('strict')) assert.deepEqual(messages, []);
      assert.ok(messages.length <= COUNT - ran.length);
    });
  }

  it('and one that is refused gets one error that names the cure', async () => {
    const script = `<script src="${file('external')}"></script>`;
    const { ran, messages } = await run(inGate(script), "'nonce-right' 'strict-dynamic'", HEADER);
    assert.deepEqual([ran, messages.length], [[], 1]);
    assert.match(messages[0], /Content-Security-Policy.*nonce/);
  });
});

inBrowsers('under Trusted Types', { only: ['chromium'] }, (browser) => {
  it("a template's script with a src needs the page's nonce", async () => {
    const script = (name, nonce) =>
      `<script ${nonce} src="${browser.site.file(`/${name}.js`, 'text/javascript', `document.title += '${name}'`)}"></script>`;
    const tab = await browser.visit(
      browser.site.file(
        '/trusted-types',
        'text/html',
        `<script nonce="right" type="module" src="/dist/visibility-gate.js"></script><visibility-gate>
          <template>${script('refused', '')}${script('allowed', 'nonce="right"')}</template></visibility-gate>`,
        {
          'content-security-policy':
            "script-src 'nonce-right' 'strict-dynamic'; require-trusted-types-for 'script'",
        },
      ),
    );
    assert.equal(await tab.until(() => document.title), 'allowed');
  });
});
