<?php
// What every page loads. None of it holds up the first paint.

namespace VisibilityElements;

const AUTOLOADER = 'auto/visibility-elements.js';

const CLASSIC_SCRIPT = 'visibility-elements.iife.js';

const STYLES = <<<'CSS'
{{styles}}
CSS;

function has_autoloader(): bool
{
    return file_exists(__DIR__ . '/' . AUTOLOADER);
}

/** WordPress takes the padding from some nested containers. Which ones changed in 6.6. */
function unpadded_styles(): string
{
    $unpadded = is_wordpress_before('6.6')
        ? '.has-global-padding'
        : ':where(:not(.alignfull.is-layout-flow)>.has-global-padding:not(.wp-block-block,.alignfull))';
    return ".has-global-padding $unpadded>.visibility-elements-wide{--visibility-elements-reach:0}";
}

add_action('wp_enqueue_scripts', function () {
    $script = has_autoloader() ? AUTOLOADER : CLASSIC_SCRIPT;
    // It is a classic script, which needs no CORS header and leaves the page's import map alone.
    wp_enqueue_script('visibility-elements', plugins_url($script, __FILE__), [], VERSION, true);
    wp_register_style('visibility-elements', false);
    wp_enqueue_style('visibility-elements');
    wp_add_inline_style('visibility-elements', STYLES . unpadded_styles());
});

// The autoloader loads this in place of its parts if it cannot import them. That happens when it has
// been joined with other scripts, or comes from another origin with no CORS header.
add_action('wp_head', function () {
    if (!has_autoloader()) return;
    $address = add_query_arg('ver', VERSION, plugins_url(CLASSIC_SCRIPT, __FILE__));
    echo '<meta name="visibility-elements-fallback" content="' . esc_url($address) . "\">\n";
});
