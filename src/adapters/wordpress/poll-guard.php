<?php
// `poll` puts any HTML of this site into the page, so it takes the right to write any HTML. As with
// HTML, that is settled when the text is saved: a timer that somebody saves without the right gets
// a mark. The mark travels with the text, so a later save by an administrator does not lift it.

namespace VisibilityElements;

/** Post meta: the hash of the text as it passed `vet_post`, or `imported`. */
const VETTED = '_visibility_elements_vetted';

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

function may_write_html(array $users): bool
{
    return !array_filter($users, fn($user) => !user_can($user, 'unfiltered_html'));
}

/** An importer adds the meta of the old site beside ours, so there can be two values. */
function was_vetted(\WP_Post $post): bool
{
    return in_array(hash('sha256', $post->post_content), get_post_meta($post->ID, VETTED), true);
}

/** A text that was saved before `vet_post` was there goes by everybody who is known to have had a hand in it. */
function marks_can_be_trusted(\WP_Post $post): bool
{
    if (was_vetted($post)) return true;
    if (in_array('imported', get_post_meta($post->ID, VETTED), true)) return false;
    $editors = array_filter([get_post_meta($post->ID, '_edit_last', true), writer_of($post)]);
    return may_write_html([$post->post_author, ...$editors]);
}

/** Such a revision goes by the post's author, and by all who had saved a timer that polls until then. */
function revision_can_be_trusted(\WP_Post $revision): bool
{
    if (was_vetted($revision)) return true;
    $polled = fn(\WP_Post $each) => $each->ID <= $revision->ID && !was_vetted($each) && polls_in($each->post_content);
    $editors = array_column(array_filter(wp_get_post_revisions($revision->post_parent), $polled), 'post_author');
    return may_write_html([get_post($revision->post_parent)->post_author, ...array_filter($editors)]);
}

/** The block editor restores a revision by saving its text. Taking the marks away is not that. */
function restores_doubtful_revision(\WP_Post $before, string $text): bool
{
    if (in_array($before->post_content, [$text, mark_all($text)], true)) return false;
    $same = array_filter(wp_get_post_revisions($before), fn(\WP_Post $each) => $each->post_content === $text);
    return $same && !revision_can_be_trusted(reset($same));
}

/** `$sent` is the text before WordPress filtered it, which rewrites even a plain `&`. */
function vet_text(string $text, string $sent, ?\WP_Post $before): string
{
    $known = $before ? polls_in($before->post_content) : [];
    if (!saver_is_trusted()) {
        if (!$before || !in_array($before->post_content, [$text, $sent], true)) return mark_all($text);
        $text = mark($text, fn(array $timer) => asks_to_poll($timer) && !is_among($timer, $known));
    }
    if ($before && restores_doubtful_revision($before, $text)) return mark_all($text);
    if (!$before || marks_can_be_trusted($before)) return $text;
    return mark($text, fn(array $timer) => is_among($timer, $known));
}

function vet_post(array $data, array $given, array $unfiltered): array
{
    $text = wp_unslash($data['post_content']);
    if (!polls_in($text)) return $data;

    $is_autosave = $data['post_type'] === 'revision' && strpos($data['post_name'], '-autosave') !== false;
    $id = $is_autosave ? $data['post_parent'] : $given['ID'] ?? 0;
    $text = vet_text($text, wp_unslash($unfiltered['post_content'] ?? ''), $id ? get_post($id) : null);
    // Whoever runs an import has not written its posts.
    $is_import = (defined('WP_IMPORTING') && WP_IMPORTING) || !empty($given['import_id']);
    $note = function (int $id, \WP_Post $post) use ($data, $text, $is_import, &$note) {
        if ($post->post_content !== $text || $post->post_type !== $data['post_type']) return;
        remove_action('wp_insert_post', $note);
        // `update_post_meta` would write a revision's meta to its post.
        update_metadata('post', $id, VETTED, $is_import ? 'imported' : hash('sha256', $text));
    };
    add_action('wp_insert_post', $note, 10, 2);
    return ['post_content' => wp_slash($text)] + $data;
}

function vet_restored(int $id, int $revision_id): void
{
    $text = get_post($id)->post_content;
    if (!polls_in($text) || revision_can_be_trusted(get_post($revision_id))) return;
    wp_update_post(wp_slash(['ID' => $id, 'post_content' => mark_all($text)]));
}

/** A timer that reaches a post from elsewhere, such as a reusable block, is not in its text. */
function may_poll(array $attributes): bool
{
    if (!isset($attributes['poll'])) return false;
    $post = get_post();
    $trusted = $post && is_among($attributes, polls_in($post->post_content)) && marks_can_be_trusted($post);
    return apply_filters('visibility_elements_allow_poll', $trusted, $post);
}

add_filter('wp_insert_post_data', __NAMESPACE__ . '\vet_post', PHP_INT_MAX, 3);
add_filter('wp_insert_attachment_data', __NAMESPACE__ . '\vet_post', PHP_INT_MAX, 3);
add_action('wp_restore_post_revision', __NAMESPACE__ . '\vet_restored', 10, 2);
