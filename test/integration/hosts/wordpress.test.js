import assert from 'node:assert/strict';
import { after, before, it } from 'node:test';
import { snippet } from '../../support/snippets.js';
import { inBrowsers } from '../../support/browsers/suite.js';
import { attributesIn, checkPost, everyAttribute, SAFE_ATTRIBUTES } from './posts.js';
import { hasEditor, savePost, visitAdmin, visitPage } from './wordpress-pages.js';
import { startWordPress, USERS } from './wordpress-site.js';

/* global wp, tinymce */

const { author: AUTHOR, admin: ADMIN } = USERS;

const SHORTCODE_BLOCKS = `<!-- wp:shortcode -->[visibility-video watch="viewport"]<!-- /wp:shortcode -->

<!-- wp:video -->
<figure class="wp-block-video"><video controls src="/clip.webm"></video></figure>
<!-- /wp:video -->

<!-- wp:shortcode -->[/visibility-video]<!-- /wp:shortcode -->`;

inBrowsers(
  'on a WordPress site with the two files that are copied by hand',
  { only: ['chromium'] },
  (browser) => {
    let site;
    before(async () => {
      site = await startWordPress();
      site.copyPlugin();
    });
    after(() => site?.close());

    const visit = (path) => visitPage(browser, site, path);
    const publish = (...args) => site.publish(...args);
    const render = (...args) => site.render(...args);

    const editAsAuthor = (path) => visitAdmin(browser, site, 'author', path);

    it("an Author's shortcodes wrap core's video block, and survive the block editor", async () => {
      const tab = await editAsAuthor('post-new.php');
      await tab.until(hasEditor);
      await tab.evaluate(
        (markup) => void wp.data.dispatch('core/block-editor').resetBlocks(wp.blocks.parse(markup)),
        SHORTCODE_BLOCKS,
      );
      const id = await tab.evaluate(savePost, 'Film');
      await tab.page.goto(`${site.origin}/wp-admin/post.php?post=${id}&action=edit`);
      await tab.until(() => window.wp?.data?.select('core/block-editor').getBlockCount());
      const blocks = () =>
        wp.data
          .select('core/block-editor')
          .getBlocks()
          .map(({ name, isValid }) => isValid && name);
      assert.deepEqual(await tab.evaluate(blocks), [
        'core/shortcode',
        'core/video',
        'core/shortcode',
      ]);
      await tab.evaluate(savePost, 'Film again');

      const post = await visit(`/?p=${id}`);
      await post.click('visibility-video > figure > video');
      await post.until(() => $('video').currentTime);
      await post.hide();
      await post.until(() => $('video').paused);
      await post.show();
      await post.until(() => !$('video').paused);
    });

    it("an Author's shortcodes survive typing in the Classic editor", async () => {
      const id = publish(AUTHOR, snippet('shortcodes'));
      const tab = await editAsAuthor(`post.php?post=${id}&action=edit&classic`);
      await tab.until(() => window.tinymce?.get('content')?.initialized);
      await tab.evaluate(() => {
        const editor = tinymce.get('content');
        editor.focus();
        editor.selection.select(editor.getBody(), true);
        editor.selection.collapse(false);
      });
      await tab.type('§');
      // The editor scrolls after typing, which can move the button from under a pointer.
      await tab.page.focus('#publish');
      await Promise.all([tab.page.waitForNavigation(), tab.press('Enter')]);
      assert.match(render(id), /§/);
      await checkPost(await visit(`/?p=${id}`));
    });

    it('the tags get through the filters for an Author, with every attribute but poll', async () => {
      await checkPost(await visit(`/?p=${publish(AUTHOR, snippet('post'))}`));
      const tab = await browser.open('');
      const shortcodes = everyAttribute().replaceAll('<', '[').replaceAll('>', ']');
      for (const content of [everyAttribute(), shortcodes]) {
        const markup = render(publish(AUTHOR, content));
        assert.deepEqual(await tab.evaluate(attributesIn, markup), SAFE_ATTRIBUTES);
      }
    });

    it("a shortcode's attributes stay text", async () => {
      const content = `[visibility-gate hidden-title='" onclick="x()' mode="\\x3e\\x3cimg\\x3e"]
      [visibility-slot name='"x'][/visibility-slot][/visibility-gate] [visibility-video src="javascript:x()" /]`;
      const tab = await visit(`/?p=${publish(ADMIN, content)}`);
      const look = () => [
        $('visibility-gate').hiddenTitle,
        $('visibility-gate').getAttribute('mode'),
        $('visibility-gate > div').slot,
        $('visibility-video').hasAttribute('src'),
      ];
      assert.deepEqual(await tab.evaluate(look), ['" onclick="x()', '><img>', '"x', false]);
    });

    it("an address, a selector and a style stay as written, and a post's body is in its excerpt", async () => {
      const id = publish(
        AUTHOR,
        `[visibility-gate]Full time[visibility-slot]Away[/visibility-slot][/visibility-gate]
      <visibility-gate id="tag" style="min-height:20rem"></visibility-gate>
      [visibility-video src="clip.webm" poster="example.org/a.png" /]`,
      );
      assert.match(
        render(id),
        /style="min-height:20rem"[^]*src="clip.webm" poster="http:\/\/example.org/,
      );
      assert.equal(site.php(`echo trim(get_the_excerpt(${id}));`), 'Full time');
      const timer = publish(ADMIN, '[visibility-timer poll="rows.html" select="div > p" paused /]');
      const tab = await visit(`/?p=${timer}`);
      assert.deepEqual(await tab.evaluate(() => [$('[paused]').poll, $('[paused]').select]), [
        'rows.html',
        'div > p',
      ]);
    });

    it('a YouTube frame in a video wrapper gets enablejsapi from the server', () => {
      const frames = ['www.youtube-nocookie.com/embed/a?si=1&amp;t=2', 'example.org/embed/a']
        .map((address) => `<iframe title="Film" src="https://${address}"></iframe>`)
        .join('');
      const block = 'wp:visibility-elements/video';
      const markup = render(
        publish(
          ADMIN,
          `${frames}[visibility-video]${frames}[/visibility-video]<!-- ${block} -->${frames}<!-- /${block} -->`,
        ),
      );
      const queries = [...markup.matchAll(/embed\/a(.*?)"/g)].map(([, query]) =>
        query.replace(/&#?\w+;/g, '&'),
      );
      const enabled = '?si=1&t=2&enablejsapi=1';
      assert.deepEqual(queries, ['?si=1&t=2', '', enabled, '', enabled, '']);
    });

    it("a feed has no placeholders, and a block's placeholder is text", async () => {
      const options =
        '{"placeholder":"Away [visibility-timer]","hiddenTitle":"[visibility-video]"}';
      const id = publish(
        ADMIN,
        `<!-- wp:visibility-elements/gate ${options} --><p>Here</p><!-- /wp:visibility-elements/gate -->
        [visibility-gate]There[visibility-slot]Away[/visibility-slot][/visibility-gate]`,
      );
      const feed = await (
        await fetch(`${site.origin}/?feed=rss2&p=${id}&withoutcomments=1`)
      ).text();
      assert.match(feed, /<content:encoded>[^]*Here[^]*There/);
      assert.doesNotMatch(feed, /Away/);
      const tab = await visit(`/?p=${id}`);
      assert.deepEqual(
        await tab.evaluate(() => [$('[slot]').textContent, $('[state]').hiddenTitle]),
        ['Away [visibility-timer]', '[visibility-video]'],
      );
    });

    it('poll is for those with unfiltered_html, unless the site allows it', () => {
      const timer = '[visibility-timer poll="/scores?a=1&b=2" immediate]0 : 0[/visibility-timer]';
      const polls = (...args) => /<visibility-timer poll="\/scores/.test(render(...args));
      const byAuthor = publish(AUTHOR, timer);
      const borrowed = `<!-- wp:block {"ref":${publish(AUTHOR, timer, 'wp_block')}} /-->`;
      assert.match(render(publish(ADMIN, borrowed)), /<visibility-timer immediate="">/);
      assert.deepEqual(
        [polls(publish(ADMIN, timer)), polls(byAuthor), polls(byAuthor, snippet('allow-poll'))],
        [true, false, true],
      );
    });
  },
);
