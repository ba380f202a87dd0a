import assert from 'node:assert/strict';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { after, before, it } from 'node:test';
import { CANVAS_LOOP } from '../../support/pages/canvas-loop.js';
import { snippet } from '../../support/snippets.js';
import { untilSlow } from '../../support/pages/speed.js';
import { inBrowsers } from '../../support/browsers/suite.js';
import { checkPost } from './posts.js';
import { hasEditor, savePost, visitAdmin, visitPage } from './wordpress-pages.js';
import { DIST, quote, startWordPress, USERS } from './wordpress-site.js';
import { store, STORED } from './wordpress-stored.js';

/* global wp */

const { version } = JSON.parse(readFileSync('package.json', 'utf8'));

/** For each of our blocks: the core block inside it, and what is set in its sidebar. */
const BLOCKS = {
  gate: [
    ['core/paragraph', { content: 'Live scores' }],
    { 'Text to show while paused': 'Paused', "Tab's title while it is hidden": 'Come back' },
  ],
  video: [
    ['core/video', { src: '/clip.webm', muted: true, loop: true }],
    { 'Start playing when seen': true },
  ],
  timer: [
    ['core/paragraph', { content: 'Waiting' }],
    { 'Refresh every (seconds)': '1.05', 'Refresh from this page': true },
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
  const label = labels.find(({ textContent }) => textContent === name);
  if (!label)
    $('.block-editor-block-inspector .components-panel__body-toggle[aria-expanded=false]')?.click();
  return label?.htmlFor;
}

/** Newer versions of the editor have their canvas in a frame. */
function canvasText() {
  const canvas = $('iframe[name=editor-canvas]')?.contentDocument ?? document;
  const blocks = canvas.querySelectorAll('[data-type^=visibility-elements]');
  return [...blocks].map(({ textContent }) => textContent).join();
}

const group = (align) =>
  `<!-- wp:group ${align ? `{"align":"${align}"} ` : ''}--><div class="wp-block-group measured ${align && `align${align}`}"><!-- wp:paragraph --><p>Text</p><!-- /wp:paragraph --></div><!-- /wp:group -->`;

inBrowsers('on a WordPress site', { only: ['chromium'] }, (browser) => {
  let site;
  before(async () => (site = await startWordPress()));
  after(() => site?.close());

  const visit = (id) => visitPage(browser, site, `/?p=${id}`);

  const pageOf = async (id) => (await fetch(`${site.origin}/?p=${id}`)).text();
  const firstScriptIn = (page) => /<script[^>]*>(?=[^]*<\/head>)/.exec(page)[0];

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

  it('a post that does not use it loads the autoloader alone, deferred', async () => {
    const tab = await visit(site.publish(USERS.admin, 'Text'));
    const look = () => [
      $('script[src*=visibility-elements]').defer,
      ...performance
        .getEntriesByType('resource')
        .flatMap(({ name }) => name.split('/visibility-elements/')[1] ?? []),
    ];
    assert.deepEqual(await tab.evaluate(look), [
      true,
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
      [true, { poll: 'true', interval: '1.05s' }, 'core/paragraph'],
    ]);
    assert.doesNotMatch(site.php(`echo get_post(${id})->post_content;`), /<visibility-/);
    assert.match(site.php(`echo get_the_excerpt(${id});`), /^Live scores\s+Waiting$/);

    const post = await visit(id);
    site.php(`wp_set_current_user(1); wp_update_post(wp_slash(['ID' => ${id},
      'post_content' => str_replace('Waiting', 'Full time', get_post(${id})->post_content)]));`);
    await post.until(
      () => $('video').currentTime && $('[status=ok]')?.textContent.trim() === 'Full time',
    );
    await checkPost(post);
    await post.until(() => $('video').paused);
    await post.show();
    await post.until(() => !$('video').paused);
    const { errors, messages } = await post.seen();
    assert.deepEqual([errors, messages], [[], []]);
  });

  it('a new gate block pauses, and can load the throttle first in the head of its page', async () => {
    const tab = await visitAdmin(browser, site, 'admin', 'post-new.php');
    await tab.page.setViewport({ width: 1300, height: 900 });
    await tab.until(hasEditor);
    const modes = await tab.evaluate((name) => {
      wp.data.dispatch('core/preferences').set('core/edit-post', 'welcomeGuide', false);
      const offered = wp.data
        .select('core/block-editor')
        .getInserterItems()
        .filter((item) => item.name === name);
      const [wrapped] = wp.blocks.switchToBlockType(wp.blocks.createBlock('core/paragraph'), name);
      wp.data.dispatch('core/block-editor').insertBlock(wrapped);
      wp.data.dispatch('core/block-editor').selectBlock(wrapped.clientId, null);
      wp.data.dispatch('core/edit-post').openGeneralSidebar('edit-post/block');
      return [...offered.map((item) => item.initialAttributes.mode), wrapped.attributes.mode];
    }, 'visibility-elements/gate');
    assert.deepEqual(modes, ['pause', 'pause']);
    const toggle = await tab.until(controlLabelled, 'Also slow animations that scripts draw');
    await tab.page.locator(`[id="${toggle}"]`).click();
    const id = await tab.evaluate(savePost, 'Scene');
    assert.match(await pageOf(id), /<visibility-gate mode="pause" frame-interval="250ms"/);
    assert.match(firstScriptIn(await pageOf(id)), /visibility-throttle\.js/);
  });

  it('a new timer block stores 30 s, as does an old one that begins to poll', async () => {
    const old = site.publish(USERS.admin, '<!-- wp:visibility-elements/timer /-->');
    const tab = await visitAdmin(browser, site, 'admin', `post.php?post=${old}&action=edit`);
    await tab.page.setViewport({ width: 1300, height: 900 });
    await tab.until(canvasText);
    const offered = await tab.evaluate(() => {
      wp.data.dispatch('core/preferences').set('core/edit-post', 'welcomeGuide', false);
      const { getInserterItems, getBlocks } = wp.data.select('core/block-editor');
      wp.data.dispatch('core/block-editor').selectBlock(getBlocks()[0].clientId, null);
      wp.data.dispatch('core/edit-post').openGeneralSidebar('edit-post/block');
      const ours = getInserterItems().filter(({ name }) => name.startsWith('visibility-elements/'));
      const found = (word) =>
        ours.filter(({ keywords }) => keywords.includes(word)).map(({ name }) => name.slice(20));
      return [
        ours.at(-1).initialAttributes,
        getBlocks()[0].attributes,
        ...['pause', 'live', 'idle'].map(found),
      ];
    });
    assert.deepEqual(offered, [{ interval: '30s' }, {}, ['gate', 'video'], ['timer'], ['gate']]);
    await tab.page
      .locator(`[id="${await tab.until(controlLabelled, 'Refresh from this page')}"]`)
      .click();
    await tab.evaluate(savePost, 'Scores');
    assert.match(await pageOf(old), /<visibility-timer interval="30s" poll="true"/);
  });

  it('the paused text has both of its colours, whatever lies under it', async () => {
    const block = '<!-- wp:visibility-elements/gate {"mode":"pause","placeholder":"Paused"} /-->';
    const tab = await visit(
      site.publish(USERS.admin, `<div style="color: #fff; background: #000">${block}</div>`),
    );
    await tab.hide();
    await tab.untilState('hidden');
    await tab.until(() => isShown('[slot]'));
    const colours = () =>
      ['color', 'backgroundColor'].map((name) => getComputedStyle($('[slot]'))[name]);
    assert.deepEqual(await tab.evaluate(colours), ['rgb(30, 30, 30)', 'rgb(255, 255, 255)']);
  });

  /** Runs `check` with the site's block theme, and with a classic one. */
  async function inBothThemes(check) {
    const theme = site.php('echo get_stylesheet();');
    await check('block');
    site.addClassicTheme();
    await check('classic').finally(() => site.php(`switch_theme('${theme}');`));
  }

  it('a shortcode or a tag with frame-interval slows its loop, and no other page has that script', () =>
    inBothThemes(async () => {
      const loop = CANVAS_LOOP.replace(/\s+/g, ' ').replace('x < 700', '700 - x');
      for (const content of [
        `[visibility-gate mode="pause" idle-after="1s" frame-interval="250ms"]${loop}[/visibility-gate]`,
        `<!-- wp:html --><visibility-gate idle-after="1s" frame-interval="250ms">${loop}</visibility-gate><!-- /wp:html -->`,
      ]) {
        const id = site.publish(USERS.admin, content);
        assert.match(firstScriptIn(await pageOf(id)), /visibility-throttle\.js/);
        await untilSlow(await visit(id));
      }
      const other = site.publish(USERS.admin, '[visibility-gate]frame-interval[/visibility-gate]');
      assert.doesNotMatch(await pageOf(other), /visibility-throttle/);
    }));

  it('no module of ours comes before an import map, also if a script in the head depends on ours', async (test) => {
    const plugin = `${site.plugins}/../mu-plugins/import-map.php`;
    test.after(() => rmSync(plugin));
    // Where WordPress prints it from 6.5 on.
    writeFileSync(
      plugin,
      `<?php add_action('after_setup_theme', fn() => add_action(wp_is_block_theme() ? 'wp_head' : 'wp_footer',
        fn() => print '<script type="importmap">{}</script>'));
      add_action('wp_enqueue_scripts', fn() => isset($_GET['needs']) &&
        wp_enqueue_script('other', '/wp-includes/js/hoverintent-js.min.js', ['visibility-elements']), 20);`,
    );
    const id = site.publish(USERS.admin, snippet('shortcodes'));
    await inBothThemes(async () => {
      for (const page of [id, `${id}&needs`]) {
        assert.match(await pageOf(page), /type="importmap"/);
        assert.doesNotMatch(await pageOf(page), /type="module"/);
        await checkPost(await visit(page));
      }
    });
  });

  const editStored = async (user, id) => {
    const tab = await visitAdmin(browser, site, user, `post.php?post=${id}&action=edit`);
    await tab.until(canvasText);
    return tab;
  };

  it('blocks of version 0.2.0 open whole, and say on the canvas what they do', async () => {
    const tab = await editStored('admin', store(site, STORED['blocks of 0.2.0']));
    const text = await tab.evaluate(canvasText);
    assert.match(
      text,
      /Visibility gate · Pause when scrolled out of view · Text to show.*: Paused/,
    );
    assert.match(text, /Visibility timer · .*\/scores.* · Refresh every \(seconds\): 300/);
    assert.doesNotMatch(text, /not refresh/);
    assert.equal(
      await tab.evaluate(() =>
        wp.blocks.serialize(wp.data.select('core/block-editor').getBlocks()),
      ),
      STORED['blocks of 0.2.0'].text,
    );
  });

  it('the editor says at once why a timer will not poll', async () => {
    const timer = '<!-- wp:visibility-elements/timer {"poll":"true"} /-->';
    for (const [user, id, reason] of [
      [
        'admin',
        site.publish(USERS.admin, timer, 'wp_block'),
        /not in a template, a synced pattern/,
      ],
      ['author', site.publish(USERS.author, timer), /your role may not write any HTML/],
      ['admin', site.publish(USERS.author, timer), /saved by somebody who may not/],
    ]) {
      assert.match(await (await editStored(user, id)).evaluate(canvasText), reason);
    }
  });

  it("the editor's words can be translated", async () => {
    const messages = { '': { domain: 'messages' }, 'Visibility timer': ['Zeitgeber'] };
    const translations = quote(JSON.stringify({ locale_data: { messages } }));
    const plugin = `${site.plugins}/../mu-plugins/german.php`;
    writeFileSync(
      plugin,
      `<?php add_filter('pre_load_script_translations', fn($none, $file, $handle, $domain) =>
        $domain === 'visibility-elements' ? ${translations} : $none, 10, 4);`,
    );
    const tab = await editStored('admin', store(site, STORED['blocks of 0.2.0']));
    rmSync(plugin);
    assert.match(await tab.evaluate(canvasText), /Zeitgeber · /);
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
