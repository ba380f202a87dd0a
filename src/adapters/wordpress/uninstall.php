<?php
// WordPress runs this when the plugin is deleted. Posts keep their blocks and shortcodes.

defined('WP_UNINSTALL_PLUGIN') || exit;

if (is_multisite()) {
    foreach (get_sites(['fields' => 'ids', 'number' => 0]) as $site) {
        delete_blog_option($site, 'visibility_elements_page');
    }
} else {
    delete_option('visibility_elements_page');
}
