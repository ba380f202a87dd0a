<?php
// YouTube's embed takes commands only if its address has `enablejsapi=1`. Adding that here saves
// the reload that the element would need.

namespace VisibilityElements;

function with_youtube_api(string $address): string
{
    $is_embed = preg_match('#^(https?:)?//(www\.)?youtube(-nocookie)?\.com/embed\b#', $address);
    return $is_embed ? add_query_arg('enablejsapi', '1', $address) : $address;
}

function enable_youtube_api(string $content): string
{
    if (!class_exists('WP_HTML_Tag_Processor')) {
        // WordPress 6.1 has nothing that reads HTML.
        return preg_replace_callback('/(<iframe\b[^<>]*?\ssrc=")([^"<>]*)/i', function (array $match) {
            $address = wp_specialchars_decode($match[2]);
            $changed = with_youtube_api($address);
            return $changed === $address ? $match[0] : $match[1] . esc_url($changed);
        }, $content);
    }
    $tags = new \WP_HTML_Tag_Processor($content);
    while ($tags->next_tag('iframe')) {
        $address = (string) $tags->get_attribute('src');
        $changed = with_youtube_api($address);
        if ($changed !== $address) $tags->set_attribute('src', $changed);
    }
    return $tags->get_updated_html();
}
