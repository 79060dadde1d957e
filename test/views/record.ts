// Writes what the installed Go prints for the template folders.
import { writeFileSync } from 'node:fs';
import { askGo, recording } from './folders.ts';

writeFileSync(recording, JSON.stringify(askGo(), null, 2) + '\n');
