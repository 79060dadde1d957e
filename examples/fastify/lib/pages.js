/** Keeps each page as a file: its title on the first line, and then its text. */
import { createHash } from 'node:crypto';
import { mkdir, readdir, readFile, stat } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { decodeText, removeUnfinished, replaceFile } from './files.js';
import { asTitle, fold } from './titles.js';

const NOT_UNICODE =
  'is not in UTF-8, so some letters show as \ufffd. To keep them, save the file as UTF-8 before you edit it here.';

/** @typedef {{ title: string, text: string, changed: Date, version: string, problem?: string }} Page */
/** @typedef {Awaited<ReturnType<typeof openPages>>} Pages */

/**
 * @param {string} folder
 * @param {Record<string, string>} samples The text of an empty wiki's first pages, by title.
 */
export async function openPages(folder, samples) {
  // The prefix keeps a page called Con or Nul from being a device on Windows.
  const pathOf = (/** @type {string} */ title) => join(folder, `page-${fold(title)}.txt`);
  let lastSave = Promise.resolve(true);

  /** @param {string} title */
  async function get(title) {
    return readPage(pathOf(title)).catch((error) => {
      if (error.code === 'ENOENT') return undefined;
      throw error;
    });
  }

  async function all() {
    const pages = [];
    for (const name of await readdir(folder)) {
      if (/^page-.+\.txt$/.test(name)) pages.push(await readPage(join(folder, name)));
    }
    return pages.sort((a, b) => a.title.localeCompare(b.title));
  }

  /**
   * Gives false, and saves nothing, if the page is no longer the version that was edited.
   * @param {string} title
   * @param {string} text
   * @param {string} [version] Empty for a new page. Leave it out to save in any case.
   */
  function save(title, text, version) {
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
  return { get, all, save };
}

/**
 * @param {string} path
 * @returns {Promise<Page>}
 */
async function readPage(path) {
  const [bytes, { mtime }] = await Promise.all([readFile(path), stat(path)]);
  const { text, isExact } = decodeText(bytes);
  const [first, ...rest] = text.split(/\r\n?|\n/);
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
    problem: isExact ? undefined : `${basename(path)} ${NOT_UNICODE}`,
  };
}
