<?php
// What an author may write on the elements, and how that becomes markup.

namespace VisibilityElements;

const SHARED = 'watch idle-after wake grace viewport-margin viewport-threshold';

/** What any author may write. `poll` is not among them. */
const ATTRIBUTES = [
    'visibility-gate' => 'mode frame-interval hidden-title',
    'visibility-video' => 'src autoplay resume group keep-active controls muted loop playsinline poster preload',
    'visibility-timer' => 'interval hidden-interval catch-up immediate paused aligned share select target ignore-fields timeout',
];

/** Block themes lay out wide and full blocks only as children of such a container. */
const WIDE = 'visibility-elements-wide is-layout-constrained';

function attributes_of(string $tag): array
{
    return explode(' ', SHARED . ' ' . ATTRIBUTES[$tag]);
}

function holds_wide_blocks(string $content): bool
{
    if (!class_exists('WP_HTML_Tag_Processor')) {
        return (bool) preg_match('/\sclass="[^"]*\balign(wide|full)\b/', $content);
    }
    $holds = fn(string $class) => (new \WP_HTML_Tag_Processor($content))->next_tag(['class_name' => $class]);
    return $holds('alignwide') || $holds('alignfull');
}

/** A feed reader and an excerpt have no element that would keep a placeholder out of sight. */
function shows_placeholders(): bool
{
    return !(did_action('parse_query') && is_feed()) && !doing_filter('get_the_excerpt');
}

/** WordPress runs the shortcodes in what a block renders, also in its attributes. */
function without_shortcodes(string $escaped): string
{
    return str_replace('[', '&#x5B;', $escaped);
}

/** `esc_url` would take `clip.webm` for the name of a host, as it rightly does `example.org/clip.webm`. */
function escape_address(string $address): string
{
    $is_relative = preg_match('#^(?![\w-]+(\.[\w-]+)+/)\w[^:/?\#&]*([/?\#]|$)#', $address);
    return $is_relative ? substr(esc_url("/$address"), 1) : esc_url($address, ['http', 'https']);
}

function element(string $tag, array $attributes, string $content, bool $polls): string
{
    $allowed = ['id', 'class', 'style', 'slot', ...attributes_of($tag), ...($polls ? ['poll'] : [])];
    $markup = '';
    foreach (array_intersect_key($attributes, array_flip($allowed)) as $name => $value) {
        if (in_array($name, ['src', 'poster', 'poll'], true)) {
            $address = escape_address($value);
            // An empty `poll` would mean the page's own address.
            if ($address !== '' || $value === '') $markup .= " $name=\"$address\"";
        } else {
            $markup .= " $name=\"" . esc_attr($name === 'style' ? safecss_filter_attr($value) : $value) . '"';
        }
    }
    if ($tag === 'visibility-video') $content = enable_youtube_api($content);
    return "<$tag" . without_shortcodes($markup) . ">$content</$tag>";
}

// The tags themselves, for a Custom HTML block. They may also have whatever a <div> may.
add_filter('wp_kses_allowed_html', function ($tags, $context) {
    if ($context !== 'post') return $tags;
    foreach (array_keys(ATTRIBUTES) as $tag) {
        $tags[$tag] = array_fill_keys(attributes_of($tag), true) + (array) ($tags['div'] ?? []);
    }
    return array_map(fn($attributes) => (array) $attributes + ['slot' => true], $tags);
}, 10, 2);
