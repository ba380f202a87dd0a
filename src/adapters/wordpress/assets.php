<?php
// What each page loads. None of it holds up the first paint.

namespace VisibilityElements;

const AUTOLOADER = 'auto/visibility-elements.js';

const STYLES = <<<'CSS'
{{styles}}
CSS;

function has_autoloader(): bool
{
    return file_exists(__DIR__ . '/' . AUTOLOADER);
}

add_action('wp_enqueue_scripts', function () {
    $script = has_autoloader() ? AUTOLOADER : 'visibility-elements.iife.js';
    wp_enqueue_script('visibility-elements', plugins_url($script, __FILE__), [], VERSION);
    wp_register_style('visibility-elements', false);
    wp_enqueue_style('visibility-elements');
    wp_add_inline_style('visibility-elements', STYLES);
});

// WordPress 6.1 has no other way to ask for a module, or for `defer`.
add_filter('script_loader_tag', function ($markup, $handle) {
    if ($handle !== 'visibility-elements') return $markup;
    $timing = has_autoloader() ? 'type="module"' : 'defer';
    return preg_replace('/<script(?: type=\S+)?(?= src=)/', "<script $timing", $markup);
}, 10, 2);
