/** Writes out what a check has found, for people and for tools. */
import type { TemplateError, TemplateWarning } from '../core/errors.ts';
import type { Examination } from '../tools/findings.ts';
import { pathOf, type Project } from './project.ts';

export function reportText({ errors, warnings }: Examination, { roots }: Project): string {
  // A terminal or an editor can open a path from the working folder, but not a template's name.
  const located = (message: string, file: string | undefined) =>
    file === undefined ? message : (pathOf(file, roots) ?? file) + message.slice(file.length);
  const entries = [
    ...errors.map(({ message, file }) => located(message, file)),
    ...warnings.map(({ message, file, line, column, frame }) => {
      const place = `${file}:${line}:${column}: `;
      return `${located(place, file)}warning: ${message.slice(place.length)}\n${frame}`;
    }),
  ];
  return entries.map((entry) => `${entry}\n\n`).join('');
}

export function reportJson({ errors, warnings, types }: Examination, { roots }: Project): string {
  const entry = ({ code, file, line, column, message, frame }: TemplateError | TemplateWarning) => {
    const path = file === undefined ? undefined : pathOf(file, roots);
    return { code, file, path, line, column, message, frame };
  };
  const report = {
    errors: errors.map((error) => {
      const { reason, hint, callers } = error;
      const more = 'renderedFrom' in error && { renderedFrom: error.renderedFrom };
      return { ...entry(error), reason, hint, callers, ...more };
    }),
    warnings: warnings.map(entry),
    ...(types && { types }),
  };
  return `${JSON.stringify(report, (_, value: unknown) => value ?? null, 2)}\n`;
}

/** Says why a command writes nothing. */
export function reportRefusedWrite(errors: readonly TemplateError[], project: Project): void {
  const verdict = `${counted(errors.length, 'fault')}, so nothing was written.${configAdvice(errors)}\n`;
  process.stderr.write(reportText({ errors, warnings: [] }, project) + verdict);
}

/** A sentence to follow a verdict, since the command sees none of the application's functions. */
export function configAdvice(errors: readonly TemplateError[]): string {
  const lacksFunction = errors.some(({ code }) => code === 'unknown-function');
  return lacksFunction ? ' Your own functions go in the file that --config names.' : '';
}

export function counted(count: number, noun: string): string {
  return `${count || 'no'} ${noun}${count === 1 ? '' : 's'}`;
}
