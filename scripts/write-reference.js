import { readFileSync, writeFileSync } from 'node:fs';
import { PAGES, withReference } from './reference.js';

for (const page of PAGES) writeFileSync(page, await withReference(readFileSync(page, 'utf8')));
