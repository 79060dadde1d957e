import { promisify } from 'node:util';
import express from 'express';
import multer from 'multer';
import { imageExtension } from './images.js';
import { isTooDeep, plainText } from './rich-text.js';

const MAX_TITLE = 120;
const MAX_BODY = 50_000;
const MAX_IMAGE_MB = 10;

const limits = { fileSize: MAX_IMAGE_MB * 1024 * 1024, fields: 10 };
const parseMultipart = promisify(multer({ limits }).single('image'));

/** Puts the fields in `req.body`, and an image or the reason it is refused in `req.upload`. */
export const readForm = [express.urlencoded({ limit: '1mb' }), readMultipart];

async function readMultipart(req, res, next) {
  try {
    await parseMultipart(req, res);
  } catch (error) {
    if (error.code !== 'LIMIT_FILE_SIZE') return next(Object.assign(error, { status: 400 }));
    req.upload = { error: `That image is larger than ${MAX_IMAGE_MB} MB.` };
    return next();
  }
  if (req.file) {
    const extension = await imageExtension(req.file.buffer);
    req.upload = extension
      ? { bytes: req.file.buffer, extension }
      : { error: 'That file is not a JPEG, PNG, GIF, WebP or AVIF image.' };
  }
  next();
}

/** Gives what was typed, and a message for each faulty field if there is one. */
export function checkArticle({ body, upload }) {
  const form = {
    title: text(body.title).trim(),
    body: text(body.body),
    removeImage: body.removeImage === 'on',
    upload,
  };
  const errors = {
    title: checkTitle(form.title),
    body: checkBody(form.body),
    image: upload?.error,
  };
  return Object.values(errors).some(Boolean) ? { form, errors } : { form };
}

/** A field can be absent or repeated, and SQLite's driver ends a string at NUL. */
function text(field) {
  return typeof field === 'string' ? field.replaceAll('\0', '') : '';
}

function checkTitle(title) {
  if (!title) return 'Give the article a title.';
  if ([...title].length > MAX_TITLE) return `Keep the title to ${MAX_TITLE} characters.`;
}

function checkBody(html) {
  if (html.length > MAX_BODY) return 'This is too long for one article.';
  if (isTooDeep(html)) return 'The formatting is nested too deeply.';
  if (!plainText(html)) return 'Write some text.';
}
