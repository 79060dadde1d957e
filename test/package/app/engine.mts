import { __express, createEngine, HtmlTemplate, TemplateError, type Engine } from 'gopherview';

const engine: Engine = createEngine({ root: 'views', funcs: { twice: (n: number) => n * 2 } });
export const page: string = engine.render('home', { name: 'Ann' }, { layout: false });
export const text: string = new HtmlTemplate('t').parse('{{.}}').execute(1);
export const lineOf = (error: unknown) => error instanceof TemplateError && error.line;
export const hook: (path: string, data: object, done: () => void) => void = __express;

// @ts-expect-error -- there is no such option
createEngine({ rot: 'views' });
