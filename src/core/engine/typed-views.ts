/** Ties a page's name to the data that it reads, once `gopherview types` has declared the pages. */
import type { RenderOptions } from '../options.ts';
import type { Fields } from './view-values.ts';

/* eslint-disable
   @typescript-eslint/no-empty-object-type,
   @typescript-eslint/no-redundant-type-constituents,
   @typescript-eslint/no-duplicate-type-constituents
   -- these interfaces are empty only until a project adds to them */

/** Every name that a page answers to. The file from `gopherview types` fills it in. */
export interface Views {}

/** Declare here, once, the keys that every page gets from the engine's `data` or from locals. */
export interface ViewLocals {}

/** Declare here what a page's loader gives, by any of its names: `'post.html': { post: Post }`. */
export interface ViewLoaders {}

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
export type ViewData<Name extends ViewName> = DataOf<Name, unknown, 'inLayout', never>;

/** The names that can be rendered with no data. */
export type DatalessViewName = IsUndeclared extends true ? string : Dataless<keyof Views>;

type Dataless<Page> = Page extends string
  ? | (undefined extends PageData<Page, 'inLayout', never> ? Page : never)
    | `${Page}#${DatalessBlocks<Page, ViewOf<Page>['fragments']> & string}`
  : never;

type DatalessBlocks<Page, Blocks> = {
  [Block in keyof Blocks]: undefined extends FragmentData<Page, Block, never> ? Block : never;
}[keyof Blocks];

/** The arguments of a render. Its options can lessen what the data has to hold. */
export type ViewArguments<Name extends ViewName, Layout, Fragment, Locals, LayoutData> = [
  name: Name,
  // NoInfer around all of it would stop editors from completing keys.
  data: DataOf<
    Name,
    NoInfer<Fragment>,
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

type Extent = 'inLayout' | 'alone';

/**
 * `Supplied` are more keys that come from elsewhere. The tuple keeps the compiler from working this
 * out for every name there is before it knows which is meant, which takes minutes on a large site.
 */
type DataOf<Name, Fragment, In extends Extent, Supplied> = IsUndeclared extends true
  ? unknown
  : [Name] extends [infer Known]
    ? Known extends keyof Views
      ? unknown extends Fragment
        ? PageData<Known, In, Supplied>
        : FragmentData<Known, Fragment extends readonly (infer Each)[] ? Each : Fragment, Supplied>
      : Known extends `${infer Page}#${infer Block}`
        ? FragmentData<Page, Block, Supplied>
        : unknown
    : never;

type PageData<Page, In extends Extent, Supplied> = DotFor<
  ViewOf<Page>[In],
  Supplied | SuppliedTo<Page>
>;

type FragmentData<Page, Block, Supplied> = BlockData<
  ViewOf<Page>['fragments'],
  Block,
  Supplied | SuppliedTo<Page> | LoadedBy<`${FileOf<Page>}#${Block & string}`>
>;

type BlockData<Blocks, Block, Supplied> = Block extends keyof Blocks
  ? DotFor<Extract<Blocks[Block], Reading>, Supplied>
  : unknown;

type SuppliedTo<Page> = keyof ViewLocals | LoadedBy<ViewOf<Page>['path'] | FileOf<Page>>;

type LoadedBy<Path> = Path extends keyof LoadedKeys ? LoadedKeys[Path] : never;

type LoadedKeys = { [Name in keyof ViewLoaders as PathOf<Name>]: keyof ViewLoaders[Name] };

type PathOf<Name> = Name extends `${infer Page}#${infer Block}`
  ? `${FileOf<Page>}#${Block}`
  : ViewOf<Name>['path'];

type FileOf<Page> = WithoutBlock<ViewOf<Page>['path']>;

type WithoutBlock<Path extends string> = Path extends `${infer File}#${string}` ? File : Path;

type DotFor<Read extends Reading, Supplied> = [keyof Read['fields']] extends [never]
  ? Read['dot']
  : Read['dot'] | OrNothing<WithOptional<Read['fields'], Supplied & keyof Read['fields']>>;

type WithOptional<Shape, Keys extends keyof Shape> = [Keys] extends [never]
  ? Shape
  : Omit<Shape, Keys> & Partial<Pick<Shape, Keys>>;

type OrNothing<Shape> = Fields<Shape> | (Partial<Shape> extends Shape ? null | undefined : never);
