// Opening a WordPress site's pages.

import { readFileSync } from 'node:fs';

/* global wp */

const HELPERS = readFileSync('test/support/pages/page-helpers.js', 'utf8');

export const visitPage = (browser, site, path) =>
  browser.visit(site.origin + path, { prepare: (page) => page.evaluateOnNewDocument(HELPERS) });

export async function visitAdmin(browser, site, user, path) {
  const tab = await visitPage(browser, site, '/wp-login.php');
  await tab.evaluate((log) => {
    const body = new URLSearchParams({ log, pwd: 'password' });
    return fetch('/wp-login.php', { method: 'POST', body, redirect: 'manual' }).then(() => {});
  }, user);
  await tab.page.goto(`${site.origin}/wp-admin/${path}`);
  return tab;
}

export const hasEditor = () => Boolean(window.wp?.data?.select('core/editor')?.getCurrentPostId());

/** Runs in the block editor. Returns the post's id. */
export async function savePost(title) {
  wp.data.dispatch('core/editor').editPost({ title, status: 'publish' });
  await wp.data.dispatch('core/editor').savePost();
  return wp.data.select('core/editor').getCurrentPostId();
}
