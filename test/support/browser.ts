import { existsSync } from 'node:fs';
import { chromium, type Browser } from 'playwright-core';

/** Starts Debian's Chromium, or the one that `CHROMIUM` names. The caller closes it. */
export function launchBrowser(): Promise<Browser> {
  const executablePath = process.env.CHROMIUM ?? '/usr/bin/chromium';
  if (!existsSync(executablePath)) {
    throw new Error(`There is no browser at ${executablePath}. Install chromium, or set CHROMIUM.`);
  }
  return chromium.launch({ executablePath });
}
