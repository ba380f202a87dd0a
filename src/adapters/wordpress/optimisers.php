<?php
// Asks the plugins and services that join, move or delay scripts to leave ours as they are.

namespace VisibilityElements;

/** For Autoptimize, LiteSpeed Cache, WP Rocket, Cloudflare and Jetpack Boost. */
const LEAVE_IN_PLACE = [
    'data-noptimize' => '1',
    'data-no-optimize' => '1',
    'data-no-defer' => '1',
    'data-no-minify' => '1',
    'data-nowprocket' => '1',
    'data-cfasync' => 'false',
    'data-jetpack-boost' => 'ignore',
];

const HANDLES = ['visibility-elements', 'visibility-throttle'];

add_filter('script_loader_tag', function ($markup, $handle) {
    if (!in_array($handle, HANDLES, true)) return $markup;
    $marks = $handle === 'visibility-elements' ? ' defer' : '';
    foreach (LEAVE_IN_PLACE as $name => $value) $marks .= " $name=\"$value\"";
    // The markup may also hold inline scripts that a site has added to the handle.
    return preg_replace('/<script(?=[^>]*\ssrc=)/', "<script$marks", $markup, 1);
}, 10, 2);

// Page Optimize and older versions of Jetpack Boost ask this instead.
add_filter('js_do_concat', fn($joins, $handle) => $joins && !in_array($handle, HANDLES, true), 10, 2);

/** The part of the address that all our scripts have. */
function folder_address(): string
{
    return plugin_basename(__DIR__) . '/';
}

// Some optimisers look only at a script's address, and not at its tag.
add_filter('autoptimize_filter_js_exclude', function ($exclusions) {
    // Most sites give it as a text with commas. It also takes an array whose keys are the exclusions.
    return is_array($exclusions) ? $exclusions + [folder_address() => ''] : "$exclusions, " . folder_address();
});

// When Autoptimize joins scripts, it also minifies the excluded ones, into another folder.
// There the autoloader would not find the elements beside it.
add_filter(
    'autoptimize_filter_js_consider_minified',
    fn($minified) => array_merge($minified ? (array) $minified : [], [folder_address()])
);

array_map(
    fn(string $filter) => add_filter($filter, fn($exclusions) => array_merge((array) $exclusions, [folder_address()])),
    ['rocket_exclude_defer_js', 'rocket_delay_js_exclusions', 'litespeed_optimize_js_excludes', 'litespeed_optm_js_defer_exc']
);
