/**
 * `types --out views.d.ts` and `build --out views.js` both write views.d.ts. So the file has a
 * section for each, and a command replaces only its own.
 */
import { readIfThere } from './output.ts';

const HEADER = '// Written by gopherview. Do not edit it: run the command again.\n';
const OWNERS = ['types', 'build'] as const;
const heading = (owner: string) => `\n// From gopherview ${owner}\n`;

/** Whether writing there would lose what someone wrote. */
export function isHandWritten(path: string): boolean {
  return !(existing(path) ?? HEADER).startsWith(HEADER);
}

/** The text of the file at `path`, with this command's section renewed. */
export function withSection(path: string, owner: (typeof OWNERS)[number], text: string): string {
  const old = existing(path)?.split(/(?=\n\/\/ From gopherview \w+\n)/) ?? [];
  const sections = OWNERS.map((each) =>
    each === owner
      ? heading(each) + text
      : old.find((section) => section.startsWith(heading(each))),
  );
  return HEADER + sections.join('');
}

/** Git may have changed its line ends. */
function existing(path: string): string | undefined {
  return readIfThere(path)?.replaceAll('\r\n', '\n');
}
