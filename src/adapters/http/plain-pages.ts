/** Tells the static pages among an engine's files from its templates. In doubt, it is a template. */
import { realpathSync, statSync } from 'node:fs';
import { isAbsolute, relative, sep } from 'node:path';
import type { Engine } from '../../core/engine/api.ts';
import type { ViewEngine } from '../../core/engine/engine.ts';
import { surveyView } from '../../core/markup/index.ts';
import type { EngineOptions } from '../../core/options.ts';
import { remember } from '../../core/remember.ts';
import { limitsFrom, optionError } from '../../core/settings.ts';
import type { Snapshot } from '../../core/views/files/snapshot.ts';
import type { FilePages } from '../../core/views/index.ts';
import { formatOf } from '../../core/views/paths/formats.ts';
import { classify } from '../../core/views/paths/roles.ts';
import { readText } from '../files/read.ts';

interface Verdict {
  /** Changes whenever the file does. */
  readonly stamp: string;
  readonly isPlain: boolean;
}

export class PlainPages {
  readonly #engine: ViewEngine;
  /** By real path. They are kept for one catalog, since a new part can make a page a template. */
  readonly #verdicts = new WeakMap<object, Map<string, Verdict>>();

  constructor(engine: Engine) {
    this.#engine = engine as ViewEngine;
    if ('snapshot' in Object(this.#engine?.pages)) return;
    throw optionError(
      'the option engine must be an engine that reads the files, which a precompiled one does not',
      'Give it what createEngine makes of the same options.',
    );
  }

  get options(): EngineOptions {
    return this.#engine.options;
  }

  /** It judges the file itself, since the engine may have an older text, or another root's. */
  has(path: string): boolean {
    try {
      const snapshot = (this.#engine.pages as FilePages).snapshot();
      const real = realpathSync.native(path);
      const names = snapshot.listing.roots.flatMap((root) => [
        ...nameUnder(root, path),
        ...nameUnder(realpathSync.native(root), real),
      ]);
      const arePages = names.every((name) => classify(name, snapshot.arrangement).role === 'page');
      return arePages && this.#isPlain(real, snapshot);
    } catch {
      return false;
    }
  }

  #isPlain(path: string, snapshot: Snapshot): boolean {
    const { ino, size, mtimeMs, ctimeMs } = statSync(path);
    const stamp = [ino, size, mtimeMs, ctimeMs].join();
    const verdicts = remember(this.#verdicts, snapshot.catalog, () => new Map<string, Verdict>());
    if (verdicts.get(path)?.stamp !== stamp)
      verdicts.set(path, { stamp, isPlain: this.#holdsOnlyText(path, snapshot) });
    return verdicts.get(path)!.isPlain;
  }

  #holdsOnlyText(path: string, snapshot: Snapshot): boolean {
    const { encoding, limits } = this.options;
    const { text, error } = readText(path, path, { encoding, limits: limitsFrom(limits) });
    const format = formatOf(path, snapshot.arrangement.formats);
    const view = snapshot.viewOfSource(text, format);
    if (error ?? view.error) return false;
    // A comment or a definition leaves no node, but then the text is not all there.
    const { body, source } = view.main.tree;
    const printed = body.map((node) => (node.type === 'text' ? node.text : '')).join('');
    const isText = printed === text && body.every(({ type }) => type === 'text');
    return isText && (format !== 'html' || !surveyView(source, {}).idle);
  }
}

function nameUnder(root: string, path: string): string[] {
  const steps = relative(root.normalize('NFC'), path.normalize('NFC')).split(sep);
  return steps[0] === '..' || isAbsolute(steps.join(sep)) ? [] : [steps.join('/')];
}
