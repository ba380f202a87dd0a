/** What the browser says of the whole page. */
export type PageState = 'visible' | 'hidden' | 'prerender';

/** Whether somebody is looking, and if not, why. Anything but `visible` is away. */
export type VisibilityState = PageState | 'offscreen' | 'blurred' | 'idle';
