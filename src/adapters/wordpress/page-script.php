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

function loads_page_script(): bool
{
    return page_settings()['enabled'] && has_page_script() && !is_admin() && !is_customize_preview();
}

// It is printed and not enqueued, as it has to come before every other script.
add_action('wp_head', function () {
    if (!loads_page_script()) return;
    ['idle_minutes' => $minutes, 'except' => $except] = page_settings();
    $selectors = array_filter(array_map(fn($line) => trim($line, " \t\r,"), explode("\n", $except)));
    wp_print_script_tag(array_filter([
        'id' => 'visibility-page-js',
        'src' => add_query_arg('ver', VERSION, plugins_url(PAGE_SCRIPT, __FILE__)),
        'data-idle-after' => $minutes ? round($minutes * 60) . 's' : '',
        'data-except' => implode(', ', $selectors),
    ]) + LEAVE_IN_PLACE);
}, PHP_INT_MIN);
