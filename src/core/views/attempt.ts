import { TemplateError } from '../errors.ts';

/** Gives a fault in a template as a value, so that it can wait until something needs the result. */
export function attempt<T>(work: () => T): T | TemplateError {
  try {
    return work();
  } catch (error) {
    if (error instanceof TemplateError) return error;
    throw error;
  }
}

export function orThrow<T>(result: T | TemplateError): T {
  if (result instanceof TemplateError) throw result;
  return result;
}
