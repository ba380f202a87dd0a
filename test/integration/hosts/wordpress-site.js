// A whole WordPress site from Debian's packages, on loopback, with outside requests blocked. They
// are unpacked and not installed, which would also set up Apache.

import { execFileSync } from 'node:child_process';
import { copyFileSync, existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir, userInfo } from 'node:os';
import { join } from 'node:path';
import { freePort, startProgram, untilServing } from '../../support/servers/server.js';
import { shell } from '../../support/shell.js';
import { waitFor } from '../../support/wait.js';

/** The ids of the site's users. Only the first has `unfiltered_html`. */
export const USERS = { admin: 1, author: 2, editor: 3 };

/** A text as a PHP expression. */
export const quote = (text) => `base64_decode('${Buffer.from(text).toString('base64')}')`;

export const DIST = 'test/integration/hosts/node_modules/visibility-elements/dist';

const PACKAGES =
  'wordpress wordpress-theme-twentytwentythree libjs-cropper libjs-underscore php-getid3';

const configuration = (socket, origin) => `<?php
  foreach ([
    'DB_NAME' => 'site', 'DB_USER' => 'root', 'DB_PASSWORD' => '', 'DB_HOST' => 'localhost:${socket}',
    'WP_HOME' => '${origin}', 'WP_SITEURL' => '${origin}',
    'WP_HTTP_BLOCK_EXTERNAL' => true, 'DISABLE_WP_CRON' => true, 'WP_DEBUG' => false,
    'FS_METHOD' => 'direct',
  ] as $name => $value) define($name, $value);
  $table_prefix = 'wp_';
  require_once ABSPATH . 'wp-settings.php';`;

/** Sends no mail, asks for no avatar, and shows the Classic editor at an address that asks for it. */
const HELPER_PLUGIN = `<?php
  add_filter('pre_wp_mail', '__return_true');
  add_filter('pre_option_show_avatars', '__return_zero');
  add_filter('use_block_editor_for_post', fn($use) => $use && !isset($_GET['classic']));`;

export async function startWordPress() {
  const folder = mkdtempSync(join(tmpdir(), 'visibility-elements-'));
  const root = `${folder}/usr/share/wordpress`;
  const socket = `${folder}/database.sock`;
  const address = `127.0.0.1:${await freePort()}`;
  const origin = `http://${address}`;
  shell(
    `apt-get download ${PACKAGES} && for file in *.deb; do dpkg --extract $file .; done`,
    folder,
  );

  mkdirSync(`${root}/wp-content/mu-plugins`, { recursive: true });
  copyFileSync('demo/clip.webm', `${root}/clip.webm`);
  writeFileSync(`${root}/wp-content/mu-plugins/helper.php`, HELPER_PLUGIN);
  writeFileSync(`${root}/wp-config.php`, configuration(socket, origin));

  const database = ['--no-defaults', `--datadir=${folder}/data`, `--user=${userInfo().username}`];
  execFileSync('mariadb-install-db', database, { stdio: 'pipe' });
  const stops = [
    startProgram('mariadbd', [
      ...database,
      `--socket=${socket}`,
      '--skip-networking',
      '--skip-grant-tables',
    ]),
    startProgram('php', ['-S', address, '-t', root], { env: { PHP_CLI_SERVER_WORKERS: 4 } }),
  ];
  // Each call of `php` would otherwise compile WordPress anew.
  const compileOnce = ['enable_cli=1', 'file_cache_only=1', `file_cache=${folder}`].map(
    (setting) => `-dopcache.${setting}`,
  );
  const site = {
    origin,
    root,
    plugins: `${root}/wp-content/plugins`,
    /** Runs PHP inside WordPress, and returns what it prints. */
    php: (code, before = '') =>
      execFileSync('php', compileOnce, {
        input: `<?php $_SERVER['HTTP_HOST'] = '${address}'; ${before} require '${root}/wp-load.php'; ${code}`,
        encoding: 'utf8',
      }),
    /** Installs the plugin as version 0.1.0 said to: two files, copied by hand. */
    copyPlugin() {
      mkdirSync(`${site.plugins}/visibility-elements`, { recursive: true });
      for (const file of ['visibility-elements.php', 'visibility-elements.iife.js']) {
        copyFileSync(`${DIST}/${file}`, `${site.plugins}/visibility-elements/${file}`);
      }
      site.php("update_option('active_plugins', ['visibility-elements/visibility-elements.php']);");
    },
    unzipPlugin() {
      site.php(`$zip = new ZipArchive(); $zip->open('${DIST}/visibility-elements.zip'); $zip->extractTo('${site.plugins}');
        update_option('active_plugins', ['visibility-elements/visibility-elements.php']);`);
    },
    /** Switches to a theme that prints its head before it renders the post. */
    addClassicTheme() {
      const theme = `${root}/wp-content/themes/classic`;
      mkdirSync(theme, { recursive: true });
      writeFileSync(`${theme}/style.css`, '/* Theme Name: Classic */');
      writeFileSync(
        `${theme}/index.php`,
        '<!doctype html><head><?php wp_head() ?></head><body><?php the_post(); the_content(); wp_footer();',
      );
      site.php("switch_theme('classic');");
    },
    /** Saves a post through the filters that apply to this user, and returns its id. */
    publish: (user, content, type = 'post') =>
      site.php(`wp_set_current_user(${user}); echo wp_insert_post([
        'post_type' => '${type}', 'post_status' => 'publish', 'post_title' => 'Post',
        'post_content' => wp_slash(${quote(content)})]);`),
    render: (id, setUp = '') =>
      site.php(
        `${setUp} $post = get_post(${id}); echo apply_filters('the_content', $post->post_content);`,
      ),
    async close() {
      for (const stop of stops) await stop();
      rmSync(folder, { recursive: true, force: true });
    },
  };
  try {
    await waitFor(() => existsSync(socket), 'the database listens');
    shell(`mariadb --no-defaults --socket=${socket} -e "create database site"`);
    site.php(
      `require ABSPATH . 'wp-admin/includes/upgrade.php';
      // The installer would ask the site itself whether it has pretty links.
      add_filter('pre_http_request', fn() => new WP_Error());
      wp_install('Site', 'admin', 'admin@example.invalid', false, '', 'password');
      wp_insert_user(['user_login' => 'author', 'user_pass' => 'password', 'role' => 'author']);
      wp_insert_user(['user_login' => 'editor', 'user_pass' => 'password', 'role' => 'editor']);
      get_role('editor')->remove_cap('unfiltered_html');`,
      "define('WP_INSTALLING', true);",
    );
    await untilServing(origin);
  } catch (error) {
    await site.close();
    throw error;
  }
  return site;
}
