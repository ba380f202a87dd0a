import { rights, wp, type BlockProps } from './wp.js';

const { __ } = wp.i18n;

/** Says why the server will not let this block poll, if so. See poll-guard.php. */
export function usePollWarning({ clientId, attributes }: BlockProps): string | undefined {
  const isInPost = wp.data.useSelect((select) => {
    // Templates and patterns have types such as `wp_template`. The editor of widgets has none.
    const type = select('core/editor')?.getCurrentPostType();
    const borrowers = ['core/block', 'core/template-part'];
    const outer = select('core/block-editor').getBlockParentsByBlockName(clientId, borrowers);
    return Boolean(type && !type.startsWith('wp_') && !outer.length);
  });
  if (!attributes.poll || rights.site) return undefined;
  if (!isInPost) {
    return __(
      'This will not refresh here. It works in a post or a page, but not in a template, a synced pattern or a widget.',
      'visibility-elements',
    );
  }
  if (!rights.user) {
    return __(
      'This will not refresh once you change this text, as your role may not write any HTML. Ask an administrator to set it up.',
      'visibility-elements',
    );
  }
  if (!attributes.unvetted) return undefined;
  return __(
    'This does not refresh, as it was saved by somebody who may not write any HTML. If you trust it, set where it refreshes from again.',
    'visibility-elements',
  );
}
