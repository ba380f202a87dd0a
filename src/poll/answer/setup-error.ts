/** A failure that only the page's author can mend, so that the console must hear of it too. */
export class SetupError extends Error {}
