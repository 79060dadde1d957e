import { createEngine } from 'gopherview';

export const page: string = createEngine().render('home');

// @ts-expect-error -- these are bytes
export const text: string = createEngine().renderBytes('home');
