<?php
// What every page loads. None of it holds up the first paint.

namespace VisibilityElements;

const AUTOLOADER = 'auto/visibility-elements.js';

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
    $script = has_autoloader() ? AUTOLOADER : 'visibility-elements.iife.js';
    wp_enqueue_script('visibility-elements', plugins_url($script, __FILE__), [], VERSION, true);
    wp_register_style('visibility-elements', false);
    wp_enqueue_style('visibility-elements');
    wp_add_inline_style('visibility-elements', STYLES . unpadded_styles());
});

/**
 * Firefox refuses an import map that comes after a module, and a classic theme prints its map in
 * the footer. Our script comes after that, unless a script in the head depends on it.
 */
function loads_as_module(): bool
{
    return has_autoloader() && did_action('wp_footer');
}

// It stays a script with a handle, not a script module, as sites may dequeue it or depend on it.
add_filter('wp_script_attributes', function (array $attributes) {
    if (($attributes['id'] ?? '') !== 'visibility-elements-js') return $attributes;
    return (loads_as_module() ? ['type' => 'module'] : ['defer' => true]) + $attributes;
});

// Before 6.4, enqueued scripts do not pass that filter.
add_filter('script_loader_tag', function ($markup, $handle) {
    if ($handle !== 'visibility-elements' || !is_wordpress_before('6.4')) return $markup;
    $timing = loads_as_module() ? 'type="module"' : 'defer';
    return preg_replace('/<script(?: type=\S+)?(?= src=)/', "<script $timing", $markup);
}, 10, 2);
