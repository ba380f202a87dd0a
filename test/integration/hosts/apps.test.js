// Production builds of whole apps. Nuxt's development server would listen on every interface.

import assert from 'node:assert/strict';
import { cpSync, readFileSync } from 'node:fs';
import { it } from 'node:test';
import { freePort, startProgram, untilServing } from '../../support/servers/server.js';
import { shell } from '../../support/shell.js';
import { inBrowsers } from '../../support/browsers/suite.js';
import { POLLING } from './polling-pages.js';

Object.assign(process.env, { NEXT_TELEMETRY_DISABLED: '1', NUXT_TELEMETRY_DISABLED: '1' });

const APPS = {
  next: ['../node_modules/next/dist/bin/next', 'start', '--hostname', '127.0.0.1'],
  nuxt: ['.output/server/index.mjs'],
  sveltekit: ['.output/index.js'],
};

inBrowsers('a production build', { only: ['chromium'] }, (browser) => {
  for (const [name, args] of Object.entries(APPS)) {
    it(`of ${name} hydrates cleanly, hears the first tick and follows the tab`, async (test) => {
      const cwd = `test/integration/hosts/${name}`;
      cpSync('demo/clip.webm', `${cwd}/public/clip.webm`);
      shell(`../node_modules/.bin/${name === 'sveltekit' ? 'vite' : name} build`, cwd);
      const env = { HOST: '127.0.0.1', PORT: await freePort() };
      test.after(startProgram(process.execPath, args, { cwd, env }));
      const url = `http://127.0.0.1:${env.PORT}/`;
      const markup = await (await untilServing(url)).text();
      assert.match(
        markup,
        /<visibility-timer defer-hydration(="")? interval="1m" catch-up="always"/,
      );

      const helpers = readFileSync('test/support/pages/page-helpers.js', 'utf8');
      const prepare = (page) => page.evaluateOnNewDocument(helpers);
      const tab = await browser.visit(url, { prepare });
      await tab.until(() => $('output').textContent === 'start' && $('video').currentTime);
      await tab.hide();
      await tab.until(() => $('video').paused && isShown('[slot=hidden]'));
      await tab.show();
      await tab.until(() => $('output').textContent === 'start,return' && !$('video').paused);
      const { errors, messages } = await tab.seen();
      assert.deepEqual([errors, messages], [[], []]);

      const visit = (path) => browser.visit(url + path, { prepare });
      for (const [title, check] of Object.entries(POLLING[name])) {
        await test.test(title, () => check(visit));
      }
    });
  }
});
