import { playwrightLauncher } from '@web/test-runner-playwright';
import { build } from 'esbuild';
import { CHROMIUM_FLAGS, requireBrowser } from './test/support/browsers/executables.js';

/** Serves each test file as one bundle, which is quicker than its modules one by one. */
const bundleTests = {
  name: 'bundle-tests',
  async serve({ path }) {
    if (!path.endsWith('.test.js')) return undefined;
    const { outputFiles } = await build({
      entryPoints: [`.${path}`],
      conditions: ['development'],
      // The runner serves its own socket.
      external: ['/__web-dev-server__web-socket.js'],
      // `sideEffects` in package.json does not list the tests' own helpers.
      ignoreAnnotations: true,
      format: 'esm',
      bundle: true,
      write: false,
    });
    return outputFiles[0].text;
  },
};

let context;

/** Each file gets a new page in one context. A context of its own would take longer than its tests. */
async function createBrowserContext({ browser }) {
  context ??= await browser.newContext();
  if (!context.pages().length) await context.newPage();
  const page = await context.newPage();
  return { newPage: () => page, close: () => page.close() };
}

export default {
  files: 'test/unit/*/*.test.js',
  // Short for 127.0.0.1. Given that or `localhost`, the runner listens on every interface.
  hostname: '127.1',
  filterBrowserLogs: ({ args }) => !String(args[0]).startsWith('Lit is in dev mode'),
  // Pages that run side by side would take each other's focus.
  concurrency: 1,
  testFramework: { config: { timeout: 120_000 } },
  testsFinishTimeout: 900_000,
  plugins: [bundleTests],
  browsers: [
    playwrightLauncher({
      createBrowserContext,
      launchOptions: {
        executablePath: requireBrowser('chromium'),
        args: [...CHROMIUM_FLAGS, '--autoplay-policy=no-user-gesture-required'],
      },
    }),
  ],
};
