<?php
/**
 * Plugin Name: visibility-elements
 * Description: Lets a site's sliders, videos and animations rest while nobody is looking, by one switch or by blocks.
 * Version: {{version}}
 * Requires at least: 6.1
 * Requires PHP: 7.4
 * License: MIT
 * License URI: https://opensource.org/license/mit
 * Text Domain: visibility-elements
 * Update URI: false
 */

namespace VisibilityElements;

defined('ABSPATH') || exit;

const VERSION = '{{version}}';

function is_wordpress_before(string $version): bool
{
    return version_compare(get_bloginfo('version'), $version, '<');
}

require __DIR__ . '/youtube.php';
require __DIR__ . '/markup.php';
require __DIR__ . '/poll-marks.php';
require __DIR__ . '/poll-guard.php';
require __DIR__ . '/shortcodes.php';
require __DIR__ . '/blocks.php';
require __DIR__ . '/optimisers.php';
require __DIR__ . '/assets.php';
require __DIR__ . '/page-script.php';
require __DIR__ . '/settings.php';
require __DIR__ . '/check.php';
require __DIR__ . '/throttle.php';
