// What keeps a document's user from being idle, such as a film that is playing. The list is on the
// document, so that every copy of this package goes by it.

/** The list's name, and that of the event on the window that tells of a change to it. */
export const KEEP_ACTIVE = 'visibility-elements.active';

export type ActiveDocument = Document & { [KEEP_ACTIVE]?: Set<object> };

/** Puts `cause` on the list or takes it off. Either counts as input. */
export function keepActive(document: ActiveDocument, cause: object, keeps: boolean): void {
  (document[KEEP_ACTIVE] ??= new Set())[keeps ? 'add' : 'delete'](cause);
  document.defaultView?.dispatchEvent(new Event(KEEP_ACTIVE));
}
