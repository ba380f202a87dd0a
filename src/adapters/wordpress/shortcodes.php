<?php
// The shortcodes.

namespace VisibilityElements;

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

function render_shortcode($written, ?string $content, string $tag): string
{
    $attributes = by_name($written);
    $polls = $tag === 'visibility-timer' && may_poll($attributes);
    $content = content_of($content);
    $is_wide = holds_wide_blocks($content);
    if ($is_wide) $attributes['class'] = trim(($attributes['class'] ?? '') . ' ' . WIDE);
    $element = element($tag, $attributes, $content, $polls);
    if ($is_wide) return '<div class="' . WIDE . "\">$element</div>";
    // In an open paragraph, the first block inside would end the paragraph and the element with it.
    $holds_blocks = preg_match('/<(p|div|figure|h[1-6]|[uod]l|table|blockquote|pre|section|form|hr)\b/i', $content);
    return $holds_blocks ? "<div>$element</div>" : $element;
}

function render_slot($written, ?string $content): string
{
    if (!shows_placeholders()) return '';
    $name = esc_attr(by_name($written)['name'] ?? 'hidden');
    return "<div slot=\"$name\">" . content_of($content) . '</div>';
}

/** With a `>` in a shortcode, as a selector may have, WordPress would curl its quotes. */
function protect_selectors(string $text): string
{
    return preg_replace_callback(
        '/\[visibility-(gate|video|timer)\s[^\]<]*\]/',
        fn(array $match) => str_replace('>', '&gt;', $match[0]),
        $text
    );
}

foreach (array_keys(ATTRIBUTES) as $tag) add_shortcode($tag, __NAMESPACE__ . '\render_shortcode');
add_shortcode('visibility-slot', __NAMESPACE__ . '\render_slot');

foreach (['the_content', 'widget_text_content', 'render_block_core/shortcode'] as $filter) {
    add_filter($filter, __NAMESPACE__ . '\protect_selectors', 8);
}

// An excerpt drops what a shortcode encloses. Ours are rendered instead, all but the placeholders.
add_filter('strip_shortcodes_tagnames', function ($tags) {
    return doing_filter('get_the_excerpt') ? array_diff($tags, array_keys(ATTRIBUTES)) : $tags;
});
