<?php
// A page gets the throttle if it has a gate with `frame-interval`.

namespace VisibilityElements;

const THROTTLE = 'visibility-throttle';

/** Such a gate as a tag, a shortcode or a block. */
const THROTTLED_GATE = '#[<[]visibility-gate\s[^]>]*frame-interval|wp:visibility-elements/gate \{[^>]*"frameInterval"#';

function throttle_if_used($text)
{
    // The page script holds the throttle.
    if (loads_page_script()) return $text;
    if (is_string($text) && preg_match(THROTTLED_GATE, $text) && file_exists(__DIR__ . '/' . THROTTLE . '.js')) {
        wp_enqueue_script(THROTTLE, plugins_url(THROTTLE . '.js', __FILE__), [], VERSION);
    }
    return $text;
}

// A block theme renders the page before its head. What a classic theme renders later gets the
// script in the footer, which is in time for most loops.
add_action('template_redirect', function () {
    foreach (['render_block', 'do_shortcode_tag', 'widget_text'] as $filter) {
        add_filter($filter, __NAMESPACE__ . '\throttle_if_used');
    }
});

// It has to come before other scripts, which WordPress prints from priority 7 on.
add_action('wp_head', function () {
    foreach ($GLOBALS['wp_query']->posts ?? [] as $post) throttle_if_used($post->post_content ?? '');
    if (wp_script_is(THROTTLE)) wp_scripts()->do_items(THROTTLE);
}, 2);
