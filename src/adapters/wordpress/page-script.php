<?php
// The page script, on every public page of a site whose owner has turned it on.

namespace VisibilityElements;

const PAGE_SCRIPT = 'visibility-page.js';

/** The name of the one option that is stored. uninstall.php has it too. */
const PAGE_OPTION = 'visibility_elements_page';

/** `idle_minutes` is 0 for never. `except` has one CSS selector a line. */
const PAGE_DEFAULTS = ['enabled' => false, 'idle_minutes' => 0, 'except' => ''];

function has_page_script(): bool
{
    return file_exists(__DIR__ . '/' . PAGE_SCRIPT);
}

function page_settings(): array
{
    $stored = get_option(PAGE_OPTION);
    return (is_array($stored) ? $stored : []) + PAGE_DEFAULTS;
}

/** The query parameters by which page builders show a page inside their editors. */
const BUILDER_PARAMETERS = [
    'elementor-preview', 'fl_builder', 'et_fb', 'bricks', 'ct_builder', 'vc_editable',
    'brizy-edit-iframe', 'breakdance_iframe', 'tve',
];

function is_in_editor(): bool
{
    // phpcs:ignore WordPress.Security.NonceVerification -- Only the names are read, and nothing is changed.
    return is_admin() || is_customize_preview() || array_intersect(BUILDER_PARAMETERS, array_keys($_GET));
}

function loads_page_script(): bool
{
    return (page_settings()['enabled'] || shows_check()) && has_page_script() && !is_in_editor();
}

function exceptions(): array
{
    $lines = explode("\n", page_settings()['except']);
    return array_values(array_filter(array_map(fn($line) => trim($line, " \t\r,"), $lines)));
}

/** Cloudflare reads its mark only if that comes before `src`. */
function print_script_in_place(string $id, string $file, array $attributes = []): void
{
    $address = add_query_arg('ver', VERSION, plugins_url($file, __FILE__));
    wp_print_script_tag(LEAVE_IN_PLACE + ['id' => $id, 'src' => $address] + array_filter($attributes));
}

// It is printed and not enqueued, as it has to come before every other script.
add_action('wp_head', function () {
    if (!loads_page_script()) return;
    $minutes = page_settings()['idle_minutes'];
    print_script_in_place('visibility-page-js', PAGE_SCRIPT, [
        'data-idle-after' => $minutes ? round($minutes * 60) . 's' : '',
        'data-except' => implode(', ', exceptions()),
    ]);
    if (shows_check()) print_check();
}, PHP_INT_MIN);
