<?php
// The blocks. A post stores their inner blocks and the options that are set, and no markup of ours.

namespace VisibilityElements;

const FLAGS = ['autoplay', 'keep-active', 'controls', 'muted', 'loop', 'playsinline', 'immediate', 'paused', 'aligned'];

/** The options that are no attribute of every author's. */
const OWN_OPTIONS = [
    'visibility-gate' => ['placeholder'],
    'visibility-video' => [],
    'visibility-timer' => ['poll', MARK],
];

function block_name(string $tag): string
{
    return str_replace('visibility-', 'visibility-elements/', $tag);
}

/** A block's options are named as the element's properties are. */
function options_of(string $tag): array
{
    $options = ['className' => ['type' => 'string']];
    foreach ([...attributes_of($tag), ...OWN_OPTIONS[$tag]] as $name) {
        $property = lcfirst(str_replace('-', '', ucwords($name, '-')));
        $options[$property] = ['type' => in_array($name, [...FLAGS, MARK], true) ? 'boolean' : 'string'];
    }
    return $options;
}

function render_element_block(string $tag, array $options, string $content, array $stored): string
{
    $attributes = [];
    foreach ($options as $property => $value) {
        if ($value !== true && (!is_string($value) || $value === '')) continue;
        $attributes[strtolower(preg_replace('/[A-Z]/', '-$0', $property))] = $value === true ? '' : $value;
    }
    $layout = holds_wide_blocks($content) ? WIDE : 'is-layout-flow';
    $attributes['class'] = trim(($options['className'] ?? '') . " $layout");
    if (isset($attributes['placeholder']) && shows_placeholders()) {
        $content .= '<p class="visibility-elements-paused" slot="hidden">' . without_shortcodes(esc_html($attributes['placeholder'])) . '</p>';
    }
    return element($tag, $attributes, $content, $tag === 'visibility-timer' && may_poll($stored));
}

add_action('init', function () {
    // A site that has only this file and the classic script shows the blocks, but cannot edit them.
    if (file_exists(__DIR__ . '/editor.js')) {
        $packages = ['wp-blocks', 'wp-block-editor', 'wp-components', 'wp-data', 'wp-element', 'wp-i18n'];
        wp_register_script('visibility-elements-editor', plugins_url('editor.js', __FILE__), $packages, VERSION);
        wp_set_script_translations('visibility-elements-editor', 'visibility-elements');
    }
    foreach (array_keys(ATTRIBUTES) as $tag) {
        register_block_type(block_name($tag), [
            'api_version' => is_wordpress_before('6.3') ? 2 : 3,
            'attributes' => options_of($tag),
            'editor_script' => 'visibility-elements-editor',
            'render_callback' => fn($options, $content, $block) =>
                render_element_block($tag, $options, $content, $block->parsed_block['attrs'] ?? []),
        ]);
    }
});

// So that the editor can say at once why a timer will not poll.
add_action('enqueue_block_editor_assets', function () {
    $rights = wp_json_encode([
        'user' => saver_is_trusted(),
        'site' => (bool) apply_filters('visibility_elements_allow_poll', false, get_post()),
    ]);
    wp_add_inline_script('visibility-elements-editor', "var visibilityElementsRights = $rights;", 'before');
});

add_filter('excerpt_allowed_wrapper_blocks', function ($blocks) {
    return [...$blocks, ...array_map(__NAMESPACE__ . '\block_name', array_keys(ATTRIBUTES))];
});
