<?php
// The settings page, with the page script's switch.

namespace VisibilityElements;

const SETTINGS_PAGE = 'visibility-elements';

const LONGEST_IDLE_MINUTES = 1440;

/** WordPress runs this twice on the first save, so it also takes its own result. */
function sanitize_page_settings($sent): array
{
    $sent = (is_array($sent) ? array_filter($sent, 'is_scalar') : []) + PAGE_DEFAULTS;
    $minutes = str_replace(',', '.', trim((string) $sent['idle_minutes'])) ?: 0;
    if (!is_numeric($minutes) || $minutes > LONGEST_IDLE_MINUTES || ($minutes < 0.1 && $minutes != 0)) {
        $message = __('The minutes must be a number from 0.1 to 1440, or empty. The earlier value was kept.', 'visibility-elements');
        add_settings_error(PAGE_OPTION, 'idle_minutes', $message);
        $minutes = page_settings()['idle_minutes'];
    }
    return [
        'enabled' => (bool) $sent['enabled'],
        'idle_minutes' => (float) $minutes,
        'except' => trim(wp_check_invalid_utf8((string) $sent['except'])),
    ];
}

/** Only a browser can tell whether a selector is valid. */
const CHECK_SELECTORS = <<<'JS'
document.querySelector('#visibility-except').addEventListener('input', ({ target }) => {
  const isWrong = (line) => {
    try {
      document.querySelector(line.replace(/^[\s,]+|[\s,]+$/g, '') || '*');
    } catch {
      return true;
    }
  };
  const wrong = target.value.split('\n').find(isWrong);
  target.setCustomValidity(wrong ? `${target.dataset.wrong} ${wrong}` : '');
});
JS;

/** The tags that an owner may well mean by a bare word. */
const MOVING_TAGS = ['video', 'canvas', 'svg', 'marquee', 'header', 'footer', 'main', 'aside', 'nav', 'section', 'body', 'div', 'swiper-container', 'lottie-player'];

/** `news-ticker` and `Hero slider` are valid selectors, but for tags that no page has. */
function looks_like_a_class(string $line): bool
{
    return preg_match('/^[\pL\d_ -]+$/u', $line) && array_diff(preg_split('/ +/', strtolower($line)), MOVING_TAGS);
}

function print_settings_page(): void
{
    ['enabled' => $enabled, 'idle_minutes' => $minutes, 'except' => $except] = page_settings();
    ?>
    <div class="wrap">
      <h1><?php echo esc_html(get_admin_page_title()); ?></h1>
      <p><?php esc_html_e("Sliders, background videos and animations keep a visitor's device busy, even when they are out of sight. This lets them rest until they come back into view.", 'visibility-elements'); ?></p>
      <?php if (may_check()) : ?>
        <p>
          <?php esc_html_e('To see what moves on a page, open it and click "Check this page" in the toolbar. That also works before you turn this on.', 'visibility-elements'); ?>
          <a id="visibility-check" href="<?php echo esc_url(add_query_arg(CHECK_PARAMETER, '1', home_url('/'))); ?>"><?php esc_html_e('Check your home page', 'visibility-elements'); ?></a>
        </p>
      <?php endif; ?>
      <form method="post" action="options.php">
        <?php settings_fields(SETTINGS_PAGE); ?>
        <table class="form-table" role="presentation">
          <tr>
            <th scope="row"><?php esc_html_e('Whole site', 'visibility-elements'); ?></th>
            <td>
              <label>
                <input type="checkbox" id="visibility-enabled" name="<?php echo esc_attr(PAGE_OPTION); ?>[enabled]" value="1" <?php checked($enabled); ?>>
                <?php esc_html_e('Let what moves rest while nobody can see it', 'visibility-elements'); ?>
              </label>
              <p class="description"><?php esc_html_e('If your site has a page cache, empty it after you save.', 'visibility-elements'); ?></p>
            </td>
          </tr>
          <tr>
            <th scope="row"><label for="visibility-idle"><?php esc_html_e('Minutes until a visitor counts as away', 'visibility-elements'); ?></label></th>
            <td>
              <input type="number" id="visibility-idle" class="small-text" name="<?php echo esc_attr(PAGE_OPTION); ?>[idle_minutes]" min="0" max="<?php echo esc_attr(LONGEST_IDLE_MINUTES); ?>" step="any" value="<?php echo esc_attr($minutes ?: ''); ?>">
              <p class="description"><?php esc_html_e('After so long with no mouse, key or touch, sliders, videos and animations on screen stop too, and some effects run jerkily. A visitor who is only reading or watching sees that. Leave this empty for never, as on a display that nobody touches.', 'visibility-elements'); ?></p>
            </td>
          </tr>
          <tr>
            <th scope="row"><label for="visibility-except"><?php esc_html_e('Parts that never rest', 'visibility-elements'); ?></label></th>
            <td>
              <textarea id="visibility-except" class="regular-text code" rows="4" name="<?php echo esc_attr(PAGE_OPTION); ?>[except]" data-wrong="<?php esc_attr_e('This line is no CSS selector:', 'visibility-elements'); ?>"><?php echo esc_textarea($except); ?></textarea>
              <p class="description"><?php esc_html_e('Most sites need none. The easy way to add one is "Keep moving" in "Check this page". Or write one CSS selector a line, such as .news-ticker for the class news-ticker.', 'visibility-elements'); ?></p>
              <?php foreach (array_filter(exceptions(), __NAMESPACE__ . '\looks_like_a_class') as $line) : ?>
                <div class="notice notice-warning inline"><p><?php
                  /* translators: 1: what the owner wrote, 2: the same as a CSS class */
                  $hint = __('"%1$s" probably matches nothing. If it is a class, write %2$s. If it is the name of a block, use "Check this page".', 'visibility-elements');
                  echo esc_html(sprintf($hint, $line, '.' . preg_replace('/\s+/', '.', $line)));
                ?></p></div>
              <?php endforeach; ?>
            </td>
          </tr>
        </table>
        <?php submit_button(); ?>
      </form>
    </div>
    <?php
    wp_print_inline_script_tag(CHECK_SELECTORS);
}

// options.php saves it only for those who may manage options, and only with the form's nonce.
add_action('admin_init', function () {
    register_setting(SETTINGS_PAGE, PAGE_OPTION, ['sanitize_callback' => __NAMESPACE__ . '\sanitize_page_settings']);
});

add_action('admin_menu', function () {
    if (!has_page_script()) return;
    $title = __('Rest when unseen', 'visibility-elements');
    add_options_page($title, $title, 'manage_options', SETTINGS_PAGE, __NAMESPACE__ . '\print_settings_page');
});

add_filter('plugin_action_links_' . plugin_basename(__FILE__), function ($links) {
    if (!has_page_script() || !current_user_can('manage_options')) return $links;
    $address = esc_url(admin_url('options-general.php?page=' . SETTINGS_PAGE));
    return ['settings' => "<a href=\"$address\">" . esc_html__('Settings', 'visibility-elements') . '</a>'] + $links;
});
