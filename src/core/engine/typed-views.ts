/** Ties a page's name to the data that it reads, once `gopherview types` has declared the pages. */
import type { RenderOptions } from '../options.ts';
import type { Fields } from './view-values.ts';

/* eslint-disable @typescript-eslint/no-empty-object-type -- projects add to these interfaces */

/** Every name that a page or fragment answers to. The file from `gopherview types` fills it in. */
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

/** One member of `Views`: what it reads in its usual layout, and with none. */
export interface View<
  Path extends string,
  Whole extends Reading = { fields: object; dot: unknown },
  Bare extends Reading = Whole,
> {
  readonly path: Path;
  readonly whole: Whole;
  readonly bare: Bare;
}

/** A page's name, or `page#fragment`. It is any string until the pages are declared. */
export type ViewName = [keyof Views] extends [never] ? string : keyof Views;

/** The data for a page. `Supplied` are more keys that come from elsewhere. */
export type ViewData<Name extends ViewName, Supplied extends PropertyKey = never> = DataOf<
  Name,
  'whole',
  Supplied
>;

/** The names of the pages that can be rendered with no data. */
export type DatalessViewName = [keyof Views] extends [never]
  ? string
  : { [Name in keyof Views]: undefined extends ViewData<Name> ? Name : never }[keyof Views];

/** A function that renders a page by name. Its options can lessen what the data has to hold. */
export interface RenderView<Result, Options = RenderOptions> {
  (name: DatalessViewName): Result;
  <
    Name extends ViewName,
    Layout extends RenderOptions['layout'] = undefined,
    const Fragment extends RenderOptions['fragment'] = undefined,
    Locals extends RenderOptions['locals'] = undefined,
    LayoutData = undefined,
  >(
    name: Name,
    data: NoInfer<
      DataOf<
        Fragment extends undefined ? Name : `${Name}#${Each<Fragment>}`,
        [Layout | LayoutData] extends [undefined] ? 'whole' : 'bare',
        Locals extends object ? keyof Locals : never
      >
    >,
    options?: Options & {
      layout?: Layout;
      fragment?: Fragment;
      locals?: Locals;
      layoutData?: LayoutData;
    },
  ): Result;
}

type Each<Names> = (Names extends readonly (infer Name)[] ? Name : Names) & string;

type DataOf<Name, Extent extends 'whole' | 'bare', Supplied> = Name extends keyof Views
  ? Views[Name] extends View<infer Path, infer Whole, infer Bare>
    ? DotFor<Extent extends 'whole' ? Whole : Bare, Supplied | keyof ViewLocals | LoadedBy<Path>>
    : never
  : unknown;

type LoadedBy<Path> = Path extends keyof ViewLoaders ? keyof ViewLoaders[Path] : never;

type DotFor<Read extends Reading, Supplied> = [keyof Read['fields']] extends [never]
  ? Read['dot']
  : Read['dot'] | OrNothing<WithOptional<Read['fields'], Supplied & keyof Read['fields']>>;

type WithOptional<Shape, Keys extends keyof Shape> = [Keys] extends [never]
  ? Shape
  : Omit<Shape, Keys> & Partial<Pick<Shape, Keys>>;

type OrNothing<Shape> = Fields<Shape> | (Partial<Shape> extends Shape ? null | undefined : never);
