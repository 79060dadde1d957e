/** Keeps each page as a file: its title on the first line, and then its text. */
import { createHash } from 'node:crypto';
import { mkdir, readdir, readFile, stat } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { decodeText, removeUnfinished, replaceFile } from './files.ts';
import { asTitle, fold } from './titles.ts';

export interface Page {
  title: string;
  text: string;
  changed: Date;
  version: string;
  /** The file's name, if it is not Unicode, so that saving the page would lose letters. */
  misreadFile?: string;
}

export type Pages = Awaited<ReturnType<typeof openPages>>;

/** `samples` holds the text of an empty wiki's first pages, by title. */
export async function openPages(folder: string, samples: Record<string, string>) {
  // The prefix keeps a page called Con or Nul from being a device on Windows.
  const pathOf = (title: string) => join(folder, `page-${fold(title)}.txt`);
  let lastSave = Promise.resolve(true);

  async function get(title: string) {
    return readPage(pathOf(title)).catch((error: NodeJS.ErrnoException) => {
      if (error.code === 'ENOENT') return undefined;
      throw error;
    });
  }

  async function all() {
    const pages: Page[] = [];
    for (const name of await readdir(folder)) {
      if (/^page-.+\.txt$/.test(name)) pages.push(await readPage(join(folder, name)));
    }
    return pages.sort((a, b) => a.title.localeCompare(b.title));
  }

  async function recent() {
    return (await all()).sort((a, b) => +b.changed - +a.changed);
  }

  /**
   * Gives false, and saves nothing, if the page is no longer the version that was edited.
   * `version` is empty for a new page. Leave it out to save in any case.
   */
  function save(title: string, text: string, version?: string) {
    const attempt = async () => {
      const old = await get(title);
      if (old?.text === text) return true;
      if (version !== undefined && version !== (old?.version ?? '')) return false;
      await replaceFile(pathOf(title), `${old?.title ?? title}\n${text}`);
      return true;
    };
    // Saves take turns, so that none comes between another's check and its write.
    return (lastSave = lastSave.then(attempt, attempt));
  }

  await mkdir(folder, { recursive: true });
  await removeUnfinished(folder);
  if ((await all()).length === 0) {
    for (const [title, text] of Object.entries(samples)) await save(title, text);
  }
  return { get, all, recent, save };
}

async function readPage(path: string): Promise<Page> {
  const [bytes, { mtime }] = await Promise.all([readFile(path), stat(path)]);
  const { text, isExact } = decodeText(bytes);
  const [first = '', ...rest] = text.split(/\r\n?|\n/);
  // A file that was written by hand may lack its title. Its first line is then text.
  const named = basename(path).slice('page-'.length, -'.txt'.length);
  const title = asTitle(first.trim());
  const isTitled = title !== undefined && fold(title) === fold(named);
  const version = createHash('sha256').update(bytes).digest('hex');
  return {
    title: isTitled ? title : named,
    text: (isTitled ? rest : [first, ...rest]).join('\n'),
    changed: mtime,
    version,
    misreadFile: isExact ? undefined : basename(path),
  };
}
