// Under `'strict-dynamic'`, a Content-Security-Policy trusts any script that a trusted one inserts,
// and we are trusted. A template's script must run only if it would have as part of the markup.
//
// A policy in a header cannot be read. So the browser is asked, in an empty frame, which has the
// same policy.

/** The scripts that such a policy can allow by themselves: by a nonce, or by a hash. */
const TRUSTED_SCRIPTS = 'script:is([nonce],[integrity],:not([src],[type*=json]))';

const STRICT_META = 'meta[http-equiv=content-security-policy i][content*=strict-dynamic i]';

/** A browser hides nonces from the attribute exactly if a header has set a policy. */
function hasHeaderPolicy(document: Document): boolean {
  const probe = document.createElement('template');
  probe.setAttribute('nonce', 'probe');
  document.documentElement.appendChild(probe).remove();
  return !probe.getAttribute('nonce');
}

/** A script with this text does nothing but give a syntax error, and that only if the policy lets it pass. */
const NO_CODE = '(';

function isAllowedOnlyIfInserted(script: HTMLScriptElement, frame: Window): boolean {
  const { document } = frame;
  const { nonce } = script;
  function passes(add: () => void): boolean {
    let failed = false;
    frame.onerror = () => (failed = true);
    add();
    return failed;
  }
  const passesInMarkup = (type: string, text: string): boolean =>
    passes(() => {
      document.write('<script>');
      Object.assign(document.body.lastChild!, { type, nonce, text });
      document.write('</' + 'script>');
    });
  const passesIfInserted = (): boolean =>
    passes(() =>
      document.body.append(Object.assign(document.createElement('script'), { text: NO_CODE })),
    );

  document.write('<body>');
  // Its text may be allowed by a hash. As an import map it is checked in the same way, but not run.
  const text = script.matches('[src],[*|href]') ? NO_CODE : script.textContent;
  if (passesInMarkup('importmap', text)) return false;
  // WebKit tells of no error in an import map.
  return passesIfInserted() && !passesInMarkup('', NO_CODE);
}

/** Whether the policy would let us insert this script, but refuse it in markup. */
export function isRefusedInMarkup(script: HTMLScriptElement): boolean {
  const document = script.ownerDocument;
  const nonces = [...document.querySelectorAll<HTMLElement>(TRUSTED_SCRIPTS)].map(
    ({ nonce }) => nonce,
  );
  if (nonces.every((nonce) => nonce && nonce === script.nonce)) return false;
  if (!document.querySelector(STRICT_META) && !hasHeaderPolicy(document)) return false;

  const frame = document.documentElement.appendChild(document.createElement('iframe'));
  try {
    return isAllowedOnlyIfInserted(script, frame.contentWindow!);
  } catch {
    // Under Trusted Types or a sandbox there is no asking, and the nonce decides.
    return nonces.some((nonce) => nonce && nonce !== script.nonce);
  } finally {
    frame.remove();
  }
}
