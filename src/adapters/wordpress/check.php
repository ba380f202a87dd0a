<?php
// "Check this page" in the toolbar, for those who may manage options. It also works while the switch is off.

namespace VisibilityElements;

const CHECK_SCRIPT = 'visibility-check.js';

const CHECK_PARAMETER = 'visibility-check';

const KEEP_ACTION = 'visibility_elements_keep';

const LONGEST_SELECTOR = 1000;

/** It gets the settings as `settings`. */
const OPEN_CHECK = <<<'JS'
VisibilityCheck.openCheck({
  words: settings.words,
  note: settings.note,
  async onKeep(selector, keep) {
    const body = new URLSearchParams({ ...settings.fields, selector, keep: keep ? '1' : '' });
    const response = await fetch(settings.address, { method: 'POST', body });
    const answer = await response.json().catch(() => null);
    if (!answer?.success) throw new Error(answer?.data ?? settings.refusal);
  },
});
JS;

function may_check(): bool
{
    return current_user_can('manage_options') && has_page_script() && file_exists(__DIR__ . '/' . CHECK_SCRIPT);
}

function shows_check(): bool
{
    // phpcs:ignore WordPress.Security.NonceVerification -- To look at a page changes nothing.
    return isset($_GET[CHECK_PARAMETER]) && may_check();
}

/** Those of src/check/words.ts. The build writes them here, so that WordPress's tools find them. */
function check_words(): array
{
    return [
{{words}}
    ];
}

function print_check(): void
{
    $settings = [
        'words' => ['saved' => __('Saved. If your site has a page cache, empty it.', 'visibility-elements')] + check_words(),
        'note' => page_settings()['enabled'] ? '' : __('Only you get this for now. Turn it on for visitors under Settings, Rest when unseen.', 'visibility-elements'),
        'refusal' => __('Reload the page, and try again.', 'visibility-elements'),
        'address' => admin_url('admin-ajax.php', 'relative'),
        'fields' => ['action' => KEEP_ACTION, '_ajax_nonce' => wp_create_nonce(KEEP_ACTION)],
    ];
    print_script_in_place('visibility-check-js', CHECK_SCRIPT);
    $code = '{ const settings = ' . wp_json_encode($settings, JSON_HEX_TAG | JSON_HEX_AMP) . ";\n" . OPEN_CHECK . ' }';
    wp_print_inline_script_tag($code, LEAVE_IN_PLACE);
}

// No page cache may keep this page for visitors.
add_action('template_redirect', function () {
    if (!shows_check()) return;
    // phpcs:ignore WordPress.NamingConventions.PrefixAllGlobals -- Page caches agree on this name.
    if (!defined('DONOTCACHEPAGE')) define('DONOTCACHEPAGE', true);
    nocache_headers();
});

add_action('admin_bar_menu', function ($bar) {
    if (is_in_editor() || !may_check()) return;
    $bar->add_node([
        'id' => 'visibility-check',
        'title' => esc_html__('Check this page', 'visibility-elements'),
        'href' => esc_url_raw(add_query_arg(CHECK_PARAMETER, '1')),
    ]);
}, 100);

// On a phone, the toolbar shows only WordPress's own items.
add_action('wp_enqueue_scripts', function () {
    if (!is_admin_bar_showing() || !may_check()) return;
    $item = '#wpadminbar li#wp-admin-bar-visibility-check';
    wp_add_inline_style('admin-bar', "@media (max-width:782px){{$item}{display:block}$item>.ab-item{padding:0 8px}}");
});

add_action('wp_ajax_' . KEEP_ACTION, function () {
    check_ajax_referer(KEEP_ACTION);
    if (!current_user_can('manage_options')) wp_send_json_error(null, 403);
    // phpcs:ignore WordPress.Security.ValidatedSanitizedInput.InputNotSanitized -- That would damage a selector. It is escaped where it is printed.
    $sent = wp_unslash($_POST['selector'] ?? '');
    $selector = is_string($sent) ? trim(wp_check_invalid_utf8($sent)) : '';
    if ($selector === '' || strlen($selector) > LONGEST_SELECTOR || preg_match('/[\x00-\x1f]/', $selector)) {
        wp_send_json_error(__('That is no selector.', 'visibility-elements'), 400);
    }
    $keeps = !empty($_POST['keep']);
    if (!$keeps && !in_array($selector, exceptions(), true)) {
        wp_send_json_error(__('Remove this exception under Settings, Rest when unseen.', 'visibility-elements'), 409);
    }
    $lines = [...array_diff(exceptions(), [$selector]), ...($keeps ? [$selector] : [])];
    update_option(PAGE_OPTION, ['except' => implode("\n", $lines)] + page_settings());
    wp_send_json_success();
});
