/** Ties a page's name to the data that it reads, once `gopherview types` has declared the pages. */
import type { RenderOptions } from '../options.ts';
import type { Fields } from './view-values.ts';

/* eslint-disable @typescript-eslint/no-empty-object-type -- projects add to these interfaces */

/** Every name that a page answers to. The file from `gopherview types` fills it in. */
export interface Views {}

/** Declare here, once, the keys that every page gets from the engine's `data` or from locals. */
export interface ViewLocals {}

/** Declare here what a page's loader gives, by the page's path: `'post.html': { post: Post }`. */
export interface ViewLoaders {}

/* eslint-enable @typescript-eslint/no-empty-object-type */

/** What a template needs of dot. */
interface Reading {
  readonly fields: object;
  /** What it may be other than an object with those fields. With none, all that it may be. */
  readonly dot: unknown;
}

/** A member of `Views`. */
interface View {
  readonly path: string;
  readonly inLayout: Reading;
  readonly alone: Reading;
  readonly fragments: object;
}

type IsUndeclared = [keyof Views] extends [never] ? true : false;

type ViewOf<Page> = Page extends keyof Views ? Extract<Views[Page], View> : never;

type FragmentName<Page> = Page extends string
  ? `${Page}#${keyof ViewOf<Page>['fragments'] & string}`
  : never;

/** A page's name, or `page#fragment`. It is any string until the pages are declared. */
export type ViewName = IsUndeclared extends true ? string : keyof Views | FragmentName<keyof Views>;

/** The data for a page, or for a fragment. */
export type ViewData<Name extends ViewName> = DataOf<Name, 'inLayout', never>;

/** The names that can be rendered with no data. */
export type DatalessViewName = IsUndeclared extends true ? string : Dataless<ViewName>;

type Dataless<Name> = Name extends ViewName
  ? undefined extends ViewData<Name>
    ? Name
    : never
  : never;

/** The arguments of a render. Its options can lessen what the data has to hold. */
export type ViewArguments<Name extends ViewName, Layout, Fragment, Locals, LayoutData> = [
  name: Name,
  data: DataOf<
    unknown extends Fragment ? Name : `${Name}#${Each<Fragment>}`,
    unknown extends Layout & LayoutData ? 'inLayout' : 'alone',
    keyof Locals
  >,
  options?: RenderOptions & {
    layout?: Layout;
    fragment?: Fragment;
    locals?: Locals;
    layoutData?: LayoutData;
  },
];

/** A function that renders a page by name. */
export interface RenderView<Result> {
  (name: DatalessViewName): Result;
  <Name extends ViewName, Layout, const Fragment, Locals, LayoutData>(
    ...args: ViewArguments<Name, Layout, Fragment, Locals, LayoutData>
  ): Result;
}

type Each<Names> = Names extends readonly (infer Name extends string)[]
  ? Name
  : Names extends string
    ? Names
    : string;

/** `Supplied` are more keys that come from elsewhere. */
type DataOf<Name, Extent extends 'inLayout' | 'alone', Supplied> = IsUndeclared extends true
  ? unknown
  : Name extends keyof Views
    ? DotFor<ViewOf<Name>[Extent], Supplied | SuppliedTo<Name>>
    : Name extends `${infer Page}#${infer Block}`
      ? Block extends keyof ViewOf<Page>['fragments']
        ? DotFor<Extract<ViewOf<Page>['fragments'][Block], Reading>, Supplied | SuppliedTo<Page>>
        : unknown
      : unknown;

type SuppliedTo<Page> = keyof ViewLocals | LoadedBy<ViewOf<Page>['path']>;

type LoadedBy<Path> = Path extends keyof ViewLoaders ? keyof ViewLoaders[Path] : never;

type DotFor<Read extends Reading, Supplied> = [keyof Read['fields']] extends [never]
  ? Read['dot']
  : Read['dot'] | OrNothing<WithOptional<Read['fields'], Supplied & keyof Read['fields']>>;

type WithOptional<Shape, Keys extends keyof Shape> = [Keys] extends [never]
  ? Shape
  : Omit<Shape, Keys> & Partial<Pick<Shape, Keys>>;

type OrNothing<Shape> = Fields<Shape> | (Partial<Shape> extends Shape ? null | undefined : never);
