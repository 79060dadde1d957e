import { fileURLToPath } from 'node:url';
import { readTemplateFile } from '../adapters/files/index.ts';
import { defaultLimits } from '../core/limits.ts';
import { isPartTag } from '../core/markup/index.ts';
import type { Loader, Part } from '../core/options.ts';
import { checkKeys, optionError } from '../core/settings.ts';
import { quoted } from '../core/suggest.ts';

export type PartDefinition = {
  load?: Loader | undefined;
  /** The parts that this one uses. */
  parts?: readonly Part[] | undefined;
} & ({ source: string; file?: undefined } | { file: string | URL; source?: undefined });

/** Makes a part that a package can ship. An engine takes it in `parts`. */
export function definePart(tag: string, definition: PartDefinition): Part {
  if (typeof tag !== 'string' || !isPartTag(tag)) {
    const hint = 'A tag is in lower case and has a hyphen, such as "user-card".';
    throw optionError(`${quoted(String(tag))} is not the name of a custom element`, hint);
  }
  checkKeys("a part's options", definition, ['source', 'file', 'load', 'parts']);
  const { source, file, load, parts = [] } = definition;
  if (load !== undefined && typeof load !== 'function') {
    throw optionError(`the load of <${tag}> must be a function`);
  }
  if (!Array.isArray(parts) || !parts.every(isPart)) {
    throw optionError('parts must be a list of what definePart gives');
  }
  const rest = { tag, load, parts: [...(parts as Part[])] };
  if (typeof source === 'string' && file === undefined)
    return { source, file: `<${tag}>`, ...rest };
  if (source !== undefined || !(typeof file === 'string' || file instanceof URL)) {
    throw optionError(`<${tag}> needs either source, a string, or file, a path or URL`);
  }
  const path = file instanceof URL || file.startsWith('file:') ? fileURLToPath(file) : file;
  return { source: readTemplateFile(path, { limits: defaultLimits }), file: path, ...rest };
}

/** Checks the engine's option. */
export function checkParts(parts: unknown = []): void {
  const isPath = (part: unknown) => typeof part === 'string' && part !== '';
  if (!Array.isArray(parts) || !parts.every((part) => isPart(part) || isPath(part))) {
    throw optionError('parts must be a list of what definePart gives, or of paths under the root');
  }
}

function isPart(value: unknown): boolean {
  const part = value as Partial<Part> | null;
  return (
    typeof part?.tag === 'string' && typeof part.source === 'string' && Array.isArray(part.parts)
  );
}
