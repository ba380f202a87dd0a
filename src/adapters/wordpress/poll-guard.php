<?php
// `poll` puts any HTML of this site into the page, so it takes the right to write any HTML. As with
// HTML, that is settled when the text is saved: a timer that somebody saves without the right gets
// a mark. The mark travels with the text, so a later save by an administrator does not lift it.

namespace VisibilityElements;

const MARK = 'unvetted';

/** Post meta: the hash of the text as it passed `vet_post`. */
const VETTED = '_visibility_elements_vetted';

const TIMER_BLOCK = 'visibility-elements/timer';
const TIMER_SHORTCODE = '/\[visibility-timer(?![\w-])(?=([^\]]*))/';

function shortcode_attributes(string $text): array
{
    return by_name(shortcode_parse_atts(rtrim($text, '/')));
}

function asks_to_poll(array $attributes): bool
{
    return isset($attributes['poll']) && !isset($attributes[MARK]);
}

/** The options of each timer among these blocks and inside them. */
function timer_blocks(array $blocks): array
{
    $timers = [];
    foreach ($blocks as $block) {
        if ($block['blockName'] === TIMER_BLOCK) $timers[] = (array) $block['attrs'];
        array_push($timers, ...timer_blocks($block['innerBlocks']));
    }
    return $timers;
}

/** The attributes of each timer in a text that has `poll` and no mark. */
function polls_in(string $text): array
{
    preg_match_all(TIMER_SHORTCODE, $text, $shortcodes);
    $timers = [
        ...array_map(__NAMESPACE__ . '\shortcode_attributes', $shortcodes[1]),
        ...timer_blocks(strpos($text, TIMER_BLOCK) === false ? [] : parse_blocks($text)),
    ];
    return array_filter($timers, __NAMESPACE__ . '\asks_to_poll');
}

function is_among(array $attributes, array $timers): bool
{
    $decode = fn(array $values) => map_deep($values, fn($value) => html_entity_decode((string) $value));
    return in_array($decode($attributes), array_map($decode, $timers), true);
}

function mark_blocks(array $blocks, callable $needs_mark): array
{
    foreach ($blocks as &$block) {
        if ($block['blockName'] === TIMER_BLOCK && $needs_mark((array) $block['attrs'])) $block['attrs'][MARK] = true;
        $block['innerBlocks'] = mark_blocks($block['innerBlocks'], $needs_mark);
    }
    return $blocks;
}

/** Marks each timer of a text for whose attributes `$needs_mark` says so. */
function mark(string $text, callable $needs_mark): string
{
    $blocks = strpos($text, TIMER_BLOCK) === false ? [] : parse_blocks($text);
    $marked = mark_blocks($blocks, $needs_mark);
    // Without a space after it, what follows could swallow the mark.
    $mark_shortcode = fn(array $match) => $match[0] . ($needs_mark(shortcode_attributes($match[1]))
        ? ' ' . MARK . '=1' . (substr($match[1], 0, 1) === ' ' ? '' : ' ')
        : '');
    return preg_replace_callback(TIMER_SHORTCODE, $mark_shortcode, $marked === $blocks ? $text : serialize_blocks($marked));
}

/** With no user, as in WP-CLI, it goes by whether WordPress filters the HTML. */
function saver_is_trusted(): bool
{
    return is_user_logged_in()
        ? current_user_can('unfiltered_html')
        : !has_filter('content_save_pre', 'wp_filter_post_kses');
}

/** Who saved the present text first, as far as the revisions tell. */
function writer_of(\WP_Post $post): int
{
    $writer = 0;
    foreach (wp_get_post_revisions($post) as $revision) {
        if (wp_is_post_autosave($revision)) continue;
        if ($revision->post_content !== $post->post_content) break;
        $writer = (int) $revision->post_author;
    }
    return $writer;
}

/** A text that was saved before `vet_post` was there goes by everybody who is known to have had a hand in it. */
function marks_can_be_trusted(\WP_Post $post): bool
{
    if (get_post_meta($post->ID, VETTED, true) === hash('sha256', $post->post_content)) return true;
    $editors = array_filter([get_post_meta($post->ID, '_edit_last', true), writer_of($post)]);
    foreach ([$post->post_author, ...$editors] as $user) {
        if (!user_can($user, 'unfiltered_html')) return false;
    }
    return true;
}

function vet_post(array $data, array $given): array
{
    $text = wp_unslash($data['post_content']);
    if (!polls_in($text)) return $data;

    $before = empty($given['ID']) ? null : get_post($given['ID']);
    if (!saver_is_trusted() && (!$before || $before->post_content !== $text)) {
        $text = mark($text, __NAMESPACE__ . '\asks_to_poll');
    } elseif ($before && !marks_can_be_trusted($before)) {
        $doubtful = polls_in($before->post_content);
        $text = mark($text, fn(array $timer) => is_among($timer, $doubtful));
    }
    add_action('wp_insert_post', function (int $id, \WP_Post $post) use ($text) {
        if ($post->post_content !== $text || $post->post_type === 'revision') return;
        update_post_meta($id, VETTED, hash('sha256', $text));
    }, 10, 2);
    return ['post_content' => wp_slash($text)] + $data;
}

/** A timer that reaches a post from elsewhere, such as a reusable block, is not in its text. */
function may_poll(array $attributes): bool
{
    if (!isset($attributes['poll'])) return false;
    $post = get_post();
    $trusted = $post && is_among($attributes, polls_in($post->post_content)) && marks_can_be_trusted($post);
    return apply_filters('visibility_elements_allow_poll', $trusted, $post);
}

add_filter('wp_insert_post_data', __NAMESPACE__ . '\vet_post', PHP_INT_MAX, 2);
add_filter('wp_insert_attachment_data', __NAMESPACE__ . '\vet_post', PHP_INT_MAX, 2);
