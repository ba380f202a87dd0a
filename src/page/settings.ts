export interface PageSettings {
  idleAfter?: number | undefined;
  except?: string | undefined;
  log?: boolean;
}

/** Those in force. */
export const settings: PageSettings = {};
