// Posts as earlier releases left them in the database. Never change these texts.

import { quote, USERS } from './wordpress-site.js';

const SHORTCODES = `[visibility-gate hidden-title="Come back"]Live[visibility-slot name="hidden"]Paused[/visibility-slot][/visibility-gate]

[visibility-timer poll="/scores?a=1&b=2" interval="5m" immediate]0 : 0[/visibility-timer]`;

const BLOCKS = String.raw`<!-- wp:visibility-elements/gate {"watch":"viewport","hiddenTitle":"Come back","placeholder":"Paused"} -->
<!-- wp:paragraph -->
<p>Live</p>
<!-- /wp:paragraph -->
<!-- /wp:visibility-elements/gate -->

<!-- wp:visibility-elements/timer {"interval":"5m","immediate":true,"poll":"/scores?a=1\u0026b=2"} -->
<!-- wp:paragraph -->
<p>0 : 0</p>
<!-- /wp:paragraph -->
<!-- /wp:visibility-elements/timer -->`;

const shows =
  /hidden-title="Come back"[^]*Live[^]*slot="hidden">Paused[^]*interval="5m" immediate[^]*0 : 0/;

/** `vetted` posts have the meta that 0.2.0 wrote. */
export const STORED = {
  "an administrator's shortcodes of 0.1.0": {
    text: SHORTCODES,
    author: USERS.admin,
    shows,
    polls: true,
  },
  "an author's shortcodes of 0.1.0": {
    text: SHORTCODES,
    author: USERS.author,
    shows,
    polls: false,
  },
  'blocks of 0.2.0': { text: BLOCKS, author: USERS.author, vetted: true, shows, polls: true },
  'a marked block of 0.2.0': {
    text: BLOCKS.replace('b=2"}', 'b=2","unvetted":true}'),
    author: USERS.admin,
    vetted: true,
    shows,
    polls: false,
  },
  'a marked shortcode of 0.2.0': {
    text: SHORTCODES.replace('[visibility-timer', '$& unvetted=1'),
    author: USERS.admin,
    vetted: true,
    shows,
    polls: false,
  },
};

/** Writes a post past all filters, and returns its id. */
export const store = (site, { text, author, vetted }) =>
  site.php(`$text = ${quote(text)};
    echo $id = wp_insert_post(['post_status' => 'publish', 'post_title' => 'Old', 'post_author' => ${author}]);
    $wpdb->update($wpdb->posts, ['post_content' => $text], ['ID' => $id]);
    ${vetted ? "add_post_meta($id, '_visibility_elements_vetted', hash('sha256', $text));" : ''}`);
