import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after, before, it } from 'node:test';
import { snippet } from '../support/snippets.js';
import { inBrowsers } from '../support/suite.js';
import { checkPost } from './posts.js';
import { hasEditor, savePost, visitAdmin, visitPage } from './wordpress-pages.js';
import { DIST, startWordPress, USERS } from './wordpress-site.js';

/* global wp */

const { version } = JSON.parse(readFileSync('package.json', 'utf8'));

/** For each of our blocks: the core block inside it, and what is set in its sidebar. */
const BLOCKS = {
  gate: [
    ['core/paragraph', { content: 'Live scores' }],
    { placeholder: 'Paused', 'hidden-title': 'Come back' },
  ],
  video: [['core/video', { src: '/clip.webm', muted: true, loop: true }], { autoplay: true }],
  timer: [
    ['core/paragraph', { content: 'Waiting' }],
    { poll: '/wp-includes/wlwmanifest.xml', interval: '200ms' },
  ],
};

function insertAndSelect(kind, inner) {
  const block = wp.blocks.createBlock(`visibility-elements/${kind}`, {}, [
    wp.blocks.createBlock(...inner),
  ]);
  wp.data.dispatch('core/block-editor').insertBlock(block, undefined, undefined, false);
  wp.data.dispatch('core/block-editor').selectBlock(block.clientId, null);
  wp.data.dispatch('core/edit-post').openGeneralSidebar('edit-post/block');
}

function controlLabelled(name) {
  const labels = [...document.querySelectorAll('.block-editor-block-inspector label')];
  return labels.find(({ textContent }) => textContent === name)?.htmlFor;
}

const group = (align) =>
  `<!-- wp:group ${align ? `{"align":"${align}"} ` : ''}--><div class="wp-block-group measured ${align && `align${align}`}"><!-- wp:paragraph --><p>Text</p><!-- /wp:paragraph --></div><!-- /wp:group -->`;

inBrowsers('on a WordPress site', { only: ['chromium'] }, (browser) => {
  let site;
  before(async () => (site = await startWordPress()));
  after(() => site?.close());

  const visit = (id) => visitPage(browser, site, `/?p=${id}`);

  it('the plugin is installed from its zip in the admin pages', async () => {
    const { page } = await visitAdmin(browser, site, 'admin', 'plugin-install.php?tab=upload');
    await (await page.$('#pluginzip')).uploadFile(`${DIST}/visibility-elements.zip`);
    for (const button of ['#install-plugin-submit', 'a[href*="action=activate"]']) {
      await Promise.all([page.waitForNavigation(), page.locator(button).click()]);
    }
    const row = await page.$eval(
      'tr.active[data-plugin^=visibility-elements]',
      (row) => row.textContent,
    );
    assert.ok(row.includes(`Version ${version}`), row);
  });

  it('a post that does not use it loads the autoloader alone, as a module', async () => {
    const tab = await visit(site.publish(USERS.admin, 'Text'));
    const look = () => [
      $('script[src*=visibility-elements]').type,
      ...performance
        .getEntriesByType('resource')
        .flatMap(({ name }) => name.split('/visibility-elements/')[1] ?? []),
    ];
    assert.deepEqual(await tab.evaluate(look), [
      'module',
      `auto/visibility-elements.js?ver=${version}`,
    ]);
  });

  it('shortcodes of version 0.1.0, and tags in a template, work', async () => {
    await checkPost(await visit(site.publish(USERS.author, snippet('shortcodes'))));
    const part = site.publish(
      USERS.admin,
      `<!-- wp:html -->${snippet('post')}<!-- /wp:html -->`,
      'wp_template',
    );
    site.php(`wp_set_current_user(1); wp_update_post(['ID' => ${part}, 'post_name' => '404']);
      wp_set_post_terms(${part}, get_stylesheet(), 'wp_theme');`);
    await checkPost(await visit(99_999));
  });

  it('each block is set up in the sidebar, saved, reopened, and follows a real tab switch', async () => {
    const tab = await visitAdmin(browser, site, 'admin', 'post-new.php');
    await tab.page.setViewport({ width: 1300, height: 900 });
    await tab.until(hasEditor);
    await tab.evaluate(
      () => void wp.data.dispatch('core/preferences').set('core/edit-post', 'welcomeGuide', false),
    );
    for (const [kind, [inner, options]] of Object.entries(BLOCKS)) {
      await tab.evaluate(insertAndSelect, kind, inner);
      for (const [name, value] of Object.entries(options)) {
        await tab.page.locator(`[id="${await tab.until(controlLabelled, name)}"]`).click();
        if (value !== true) await tab.type(value);
      }
    }
    const id = await tab.evaluate(savePost, 'Match');
    await tab.page.goto(`${site.origin}/wp-admin/post.php?post=${id}&action=edit`);
    await tab.until(() => window.wp?.data?.select('core/block-editor').getBlockCount());
    const stored = () =>
      wp.data
        .select('core/block-editor')
        .getBlocks()
        .map(({ isValid, attributes, innerBlocks }) => [isValid, attributes, innerBlocks[0].name]);
    assert.deepEqual(await tab.evaluate(stored), [
      [true, { placeholder: 'Paused', hiddenTitle: 'Come back' }, 'core/paragraph'],
      [true, { autoplay: true }, 'core/video'],
      [true, BLOCKS.timer[1], 'core/paragraph'],
    ]);
    assert.doesNotMatch(site.php(`echo get_post(${id})->post_content;`), /<visibility-/);
    assert.match(site.php(`echo get_the_excerpt(${id});`), /^Live scores\s+Waiting$/);

    const post = await visit(id);
    await post.until(
      () => $('video').currentTime && /manifest/.test($('[status=ok]')?.textContent),
    );
    await checkPost(post);
    await post.until(() => $('video').paused);
    await post.show();
    await post.until(() => !$('video').paused);
    await post.assertNoErrors();
  });

  it('wide and full blocks keep their width in a block and in a shortcode', async () => {
    const blocks = ['', 'wide', 'full'].map(group).join('');
    const shortcode = (text) => `<!-- wp:shortcode -->${text}<!-- /wp:shortcode -->`;
    const wrapped = [
      ...Object.keys(BLOCKS).map(
        (kind) =>
          `<!-- wp:visibility-elements/${kind} -->${blocks}<!-- /wp:visibility-elements/${kind} -->`,
      ),
      shortcode('[visibility-gate]') + blocks + shortcode('[/visibility-gate]'),
    ];
    const tab = await visit(site.publish(USERS.author, blocks + wrapped.join('')));
    for (const width of [1500, 400]) {
      await tab.page.setViewport({ width, height: 800 });
      const edges = await tab.evaluate(() =>
        [...document.querySelectorAll('.measured')].map((each) => {
          const { left, right } = each.getBoundingClientRect();
          return [left, right].map(Math.round);
        }),
      );
      assert.deepEqual(edges[2], [0, width]);
      assert.deepEqual(edges, Array(5).fill(edges.slice(0, 3)).flat());
    }
  });
});
