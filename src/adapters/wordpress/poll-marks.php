<?php
// Finds the timers that ask to poll in a post's text, and marks them. poll-guard.php decides which.

namespace VisibilityElements;

const MARK = 'unvetted';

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
    // WordPress adds to `className` when it renders a block that has Additional CSS.
    $decode = fn(array $values) =>
        map_deep(array_diff_key($values, ['className' => true]), fn($value) => html_entity_decode((string) $value));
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

function mark_all(string $text): string
{
    return mark($text, __NAMESPACE__ . '\asks_to_poll');
}
