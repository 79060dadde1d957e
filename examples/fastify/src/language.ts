import type { FastifyReply, FastifyRequest } from 'fastify';
import { languages } from './i18n.ts';

const CODES = Object.keys(languages);
const YEAR_IN_SECONDS = 365 * 24 * 60 * 60;

const known = (code: unknown) => CODES.find((each) => each === code);
const chosenIn = ({ query }: FastifyRequest) => known((query as { lang?: unknown }).lang);

/** The visitor's choice, now or earlier, comes before the browser's Accept-Language. */
export function languageOf(request: FastifyRequest): string {
  return chosenIn(request) ?? known(request.cookies.lang) ?? known(request.language(CODES)) ?? 'en';
}

export async function rememberLanguage(request: FastifyRequest, reply: FastifyReply) {
  const chosen = chosenIn(request);
  if (chosen) reply.setCookie('lang', chosen, { path: '/', maxAge: YEAR_IN_SECONDS });
  // So that no cache gives one visitor another's language.
  reply.header('Vary', 'Accept-Language, Cookie');
}
