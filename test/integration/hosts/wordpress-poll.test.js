import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { quote, startWordPress, USERS } from './wordpress-site.js';
import { store, STORED } from './wordpress-stored.js';

const { admin, author, editor } = USERS;

const TIMERS = {
  'a shortcode': '[visibility-timer poll="/x?a=1&b=2" immediate]0[/visibility-timer]',
  'a shortcode in disguise': '[visibility-timer "\\x70oll" /]',
  'a block':
    '<!-- wp:group --><div><!-- wp:visibility-elements/timer {"poll":"/x?a=1&b=2","unvetted":null} /--></div><!-- /wp:group -->',
};

/** Each is PHP that saves `$fields` into the post `$id`. */
const WAYS = {
  REST: `$request = new WP_REST_Request('POST', "/wp/v2/posts/$id");
    $request->set_body_params($fields);
    if (rest_do_request($request)->is_error()) throw new Error('Not saved');`,
  'the Classic editor': `require_once ABSPATH . 'wp-admin/includes/admin.php';
    edit_post(wp_slash(['post_ID' => $id, 'post_title' => $fields['title'] ?? 'Post',
      'content' => $fields['content'] ?? get_post($id)->post_content]));`,
  'a plugin': `foreach ($fields as $name => $value) wp_update_post(wp_slash(['ID' => $id, "post_$name" => $value]));`,
};

/** Leaves a post as version 0.1.0 stored it. */
const AS_RELEASED = `remove_filter('wp_insert_post_data', 'VisibilityElements\\vet_post', PHP_INT_MAX);`;

describe('on a WordPress site, the right to poll', () => {
  let site;
  before(async () => {
    site = await startWordPress();
    site.copyPlugin();
  });
  after(() => site?.close());

  const polls = (id) => /<visibility-timer[^>]* poll=/.test(site.render(id));

  function save(user, id, fields, way = WAYS.REST, setUp = '') {
    const given = `json_decode(${quote(JSON.stringify(fields))}, true)`;
    site.php(`${setUp} wp_set_current_user(${user}); $id = ${id}; $fields = ${given}; ${way}`);
    return polls(id);
  }

  for (const [kind, content] of Object.entries(TIMERS)) {
    for (const [name, way] of Object.entries(WAYS)) {
      it(`of ${kind} goes by who saved it through ${name}`, () => {
        const id = site.publish(admin, 'Text');
        assert.deepEqual(
          [
            save(editor, id, { content }, way),
            save(admin, id, { title: 'A better title' }, way),
            save(admin, id, { content }, way),
            save(editor, id, { content: `${content} More` }, way),
          ],
          [false, false, true, false],
        );
      });
    }
  }

  const content = TIMERS['a shortcode'];

  it("is an administrator's in an Author's post, and outlasts a new title by the Author", () => {
    const id = site.publish(author, 'Text');
    save(admin, id, { content: '[visibility-timer poll="/x" /]' });
    assert.equal(save(author, id, { title: 'Mine' }), true);
  });

  it('is not gained by text that would swallow the mark', () => {
    const id = site.publish(author, '[visibility-timer"x" poll="/x" /]');
    assert.doesNotMatch(
      site.php(`$post = get_post(${id}); echo do_shortcode($post->post_content);`),
      /poll/,
    );
  });

  it("is not gained when an administrator restores an editor's revision", () => {
    const id = site.publish(admin, 'Text');
    save(editor, id, { content });
    save(editor, id, { content: 'Harmless' });
    const restore = 'wp_restore_post_revision(array_values(wp_get_post_revisions($id))[1]);';
    assert.equal(save(admin, id, {}, restore), false);
    assert.match(site.render(id), /<visibility-timer immediate/);
  });

  it('stays with a post of version 0.1.0 that had it rightly, and with no other', () => {
    const stored = (owner, writer) => {
      const id = site.publish(owner, 'Text');
      return [
        save(writer, id, { content }, WAYS.REST, AS_RELEASED),
        save(admin, id, { title: 'T' }),
      ];
    };
    assert.deepEqual(
      [stored(admin, admin), stored(author, author), stored(admin, editor)],
      [
        [true, true],
        [false, false],
        [false, false],
      ],
    );
  });

  for (const [name, post] of Object.entries(STORED)) {
    it(`is as it was in ${name}, also after a new title`, () => {
      const id = store(site, post);
      assert.match(site.render(id), post.shows);
      assert.deepEqual([polls(id), save(admin, id, { title: 'New' })], [post.polls, post.polls]);
    });
  }

  for (const [kind, text] of Object.entries(TIMERS)) {
    it(`of ${kind} outlasts a new title by a restricted editor or a scheduled job`, () => {
      const id = site.publish(admin, `${text}<br/>Q&A`);
      const saves = [editor, 0, editor].map((user, n) =>
        save(user, id, { title: n }, WAYS['a plugin']),
      );
      assert.deepEqual(saves, [true, true, true]);
      assert.doesNotMatch(site.render(id), /&(amp|#038);(amp|#038);/);
    });
  }

  const RESTORES = {
    'on its own page': `wp_restore_post_revision($revision);`,
    'in the block editor': `$fields = ['content' => $revision->post_content]; ${WAYS.REST}`,
  };
  for (const [where, restore] of Object.entries(RESTORES)) {
    it(`of a revision of 0.1.0 that is restored ${where} goes by who wrote it`, () => {
      const restored = (writer) => {
        const id = site.publish(admin, 'Text');
        save(writer, id, { content }, WAYS.REST, AS_RELEASED);
        save(admin, id, { content: 'Harmless' });
        return save(
          admin,
          id,
          {},
          `$revision = array_values(wp_get_post_revisions($id))[1]; ${restore}`,
        );
      };
      assert.deepEqual([restored(editor), restored(admin)], [false, true]);
    });
  }

  it('of a post of 0.1.0 is given by deleting the mark, and not by restoring the text without it', () => {
    const marked = () => {
      const id = site.publish(admin, 'Text');
      save(editor, id, { content: '[visibility-timer poll="/x" /]' }, WAYS.REST, AS_RELEASED);
      save(admin, id, { title: 'New' });
      return id;
    };
    const restore = 'wp_restore_post_revision(array_values(wp_get_post_revisions($id))[1]);';
    assert.deepEqual(
      [
        save(admin, marked(), { content: '[visibility-timer poll="/x" /]' }),
        save(admin, marked(), {}, restore),
      ],
      [true, false],
    );
  });

  it('comes with an imported post only if the old site had vetted it', () => {
    const imported = (addMeta) =>
      site.php(`define('WP_IMPORTING', true); wp_set_current_user(${admin}); $text = ${quote(content)};
        echo $id = wp_insert_post(['post_status' => 'publish', 'post_content' => wp_slash($text)]); ${addMeta}`);
    const vetted = "add_post_meta($id, '_visibility_elements_vetted', hash('sha256', $text));";
    assert.deepEqual([polls(imported('')), polls(imported(vetted))], [false, true]);
  });

  it('of a block outlasts a class that WordPress adds when it renders that', () => {
    const addClass = `add_filter('render_block_data', function ($block) {
      $block['attrs']['className'] = 'wp-custom-css-1';
      return $block;
    });`;
    assert.match(site.render(site.publish(admin, TIMERS['a block']), addClass), / poll="/);
  });
});
