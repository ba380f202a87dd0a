<?php
/**
 * Plugin Name: visibility-elements
 * Description: Shortcodes that stop a page's content, video and polling while nobody is looking.
 * Requires at least: 6.1
 * Requires PHP: 7.4
 * License: MIT
 *
 * Keep visibility-elements.iife.js in the same folder as this file.
 */

namespace VisibilityElements;

defined('ABSPATH') || exit;

require __DIR__ . '/poll-guard.php';

const SHARED = 'id class slot watch idle-after wake grace viewport-margin viewport-threshold';

/** What any author may write. `poll` is not among them. */
const ATTRIBUTES = [
    'visibility-gate' => 'mode hidden-title',
    'visibility-video' => 'src autoplay resume group controls muted loop playsinline poster preload',
    'visibility-timer' => 'interval hidden-interval catch-up immediate paused aligned share select target timeout',
];

function attributes_of(string $tag): array
{
    return explode(' ', SHARED . ' ' . ATTRIBUTES[$tag]);
}

/** WordPress lists an attribute that has no value under a number. */
function by_name($written): array
{
    $attributes = [];
    foreach (is_array($written) ? $written : [] as $name => $value) {
        if (is_int($name)) $attributes[strtolower($value)] = '';
        else $attributes[$name] = $value;
    }
    return $attributes;
}

/** Shortcodes in blocks or on lines of their own leave half a paragraph at each end. */
function content_of(?string $content): string
{
    $content = preg_replace('#^\s*(</p>|<br\s*/?>)|(<p>|<br\s*/?>)\s*$#', '', $content ?? '');
    return do_shortcode(shortcode_unautop($content));
}

function render_element($written, ?string $content, string $tag): string
{
    $attributes = by_name($written);
    $allowed = attributes_of($tag);
    if ($tag === 'visibility-timer' && isset($attributes['poll']) && may_poll($attributes)) {
        $allowed[] = 'poll';
    }
    $markup = '';
    foreach (array_intersect_key($attributes, array_flip($allowed)) as $name => $value) {
        if (in_array($name, ['src', 'poster', 'poll'], true)) {
            $address = esc_url($value, ['http', 'https']);
            // An empty `poll` would mean the page's own address.
            if ($address !== '' || $value === '') $markup .= " $name=\"$address\"";
        } else {
            $markup .= " $name=\"" . esc_attr($value) . '"';
        }
    }
    $content = content_of($content);
    $element = "<$tag$markup>$content</$tag>";
    // In an open paragraph, the first block inside would end the paragraph and the element with it.
    $holds_blocks = preg_match('/<(p|div|figure|h[1-6]|[uod]l|table|blockquote|pre|section|form|hr)\b/i', $content);
    return $holds_blocks ? "<div>$element</div>" : $element;
}

function render_slot($written, ?string $content): string
{
    $name = esc_attr(by_name($written)['name'] ?? 'hidden');
    return "<div slot=\"$name\">" . content_of($content) . '</div>';
}

foreach (array_keys(ATTRIBUTES) as $tag) add_shortcode($tag, __NAMESPACE__ . '\render_element');
add_shortcode('visibility-slot', __NAMESPACE__ . '\render_slot');

add_action('wp_enqueue_scripts', function () {
    $script = 'visibility-elements.iife.js';
    wp_enqueue_script('visibility-elements', plugins_url($script, __FILE__), [], filemtime(__DIR__ . "/$script"));
});

// The tags themselves, for a Custom HTML block.
add_filter('wp_kses_allowed_html', function ($tags, $context) {
    if ($context !== 'post') return $tags;
    foreach (array_keys(ATTRIBUTES) as $tag) $tags[$tag] = array_fill_keys(attributes_of($tag), true);
    return array_map(fn($attributes) => (array) $attributes + ['slot' => true], $tags);
}, 10, 2);
