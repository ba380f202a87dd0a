// Where the browsers are, and how they start with no background networking.

import { existsSync, readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, join } from 'node:path';

export const isRoot = process.getuid?.() === 0;

export const CHROMIUM_FLAGS = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--no-first-run',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost',
  ...(isRoot ? ['--no-sandbox'] : []),
];

export const FIREFOX_PREFS = {
  'network.dns.disabled': true,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'app.normandy.enabled': false,
  'app.update.disabledForTesting': true,
  'datareporting.policy.dataSubmissionEnabled': false,
  'dom.push.connection.enabled': false,
  'browser.aboutwelcome.enabled': false,
  'browser.newtabpage.enabled': false,
  'browser.preonboarding.enabled': false,
  'browser.shell.checkDefaultBrowser': false,
  'browser.startup.homepage_override.mstone': 'ignore',
  'termsofuse.bypassNotification': true,
  // With these, each new tab costs less.
  'dom.ipc.processPrelaunch.enabled': false,
  'dom.ipc.keepProcessesAlive.web': 1,
  'dom.ipc.processCount': 1,
  'browser.pagethumbnails.capturing_disabled': true,
  'browser.sessionstore.max_tabs_undo': 0,
  'places.history.enabled': false,
};

/** The browsers that the end-to-end tests run in. */
export const BROWSERS = (process.env.BROWSERS ?? 'chromium').split(',');

function onPath(...names) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name)));
}

const CANDIDATES = {
  *chromium() {
    yield* onPath('chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable');
    // Playwright is slow to load, so it is asked last.
    yield createRequire(import.meta.url)('playwright').chromium.executablePath();
  },
  firefox: () => onPath('firefox-esr', 'firefox'),
  webkit: () => [
    ...onPath('MiniBrowser'),
    ...readdirSync('/usr/lib').flatMap((folder) =>
      ['4.1', '4.0'].map((api) => `/usr/lib/${folder}/webkit2gtk-${api}/MiniBrowser`),
    ),
  ],
};

const settingOf = (name) => `${name.toUpperCase()}_PATH`;

export function findBrowser(name) {
  const chosen = process.env[settingOf(name)];
  if (chosen && !existsSync(chosen)) throw new Error(`${settingOf(name)}: no file at ${chosen}`);
  if (chosen) return chosen;
  for (const path of CANDIDATES[name]()) if (existsSync(path)) return path;
  return undefined;
}

export function requireBrowser(name) {
  const path = findBrowser(name);
  if (!path) throw new Error(`No ${name} found. Install it, or set ${settingOf(name)}.`);
  return path;
}
