export { __express } from './adapters/express/hook.ts';
export { createEngine } from './api/create-engine.ts';
export { definePart, type PartDefinition } from './api/define-part.ts';
export { helpers } from './api/helpers.ts';
export { HtmlTemplate, TextTemplate } from './api/templates.ts';
export type { Engine } from './core/engine/api.ts';
export type {
  ViewData,
  ViewLoaders,
  ViewLocals,
  ViewName,
  Views,
} from './core/engine/typed-views.ts';
export type * as data from './core/engine/view-values.ts';
export { TemplateError, type TemplateErrorCode, type TemplateWarning } from './core/errors.ts';
export type { Limits } from './core/limits.ts';
export type {
  EngineOptions,
  EscapingOptions,
  Funcs,
  LoadContext,
  Loader,
  Part,
  RenderOptions,
  TemplateOptions,
} from './core/options.ts';
export { safe, type SafeString } from './core/runtime/safe.ts';
export type { Expression, Node } from './core/syntax/nodes.ts';
export type { Tree } from './core/syntax/tree.ts';
