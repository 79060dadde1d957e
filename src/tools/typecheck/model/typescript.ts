/** Reads TypeScript's types as a template would see their values. */
import type ts from 'typescript';
import { DATE } from './dates.ts';
import { overloadOf } from './signatures.ts';
import { ANYTHING, BOOLEAN, isNothing, isObjectLike, literalType, MISSING, NIL } from './types.ts';
import { NUMBER, STRING, TRUSTED, unionOf } from './types.ts';
import type { Literal, Members, Type, Variant } from './types.ts';

export type TypeScript = typeof ts;

/** What the application does to objects behind their types' backs. */
export interface Untyped {
  /** Fields that JavaScript assigns, or a schema adds, where no type has them. */
  readonly added: ReadonlySet<string>;
  /** Fields whose ids a query replaces with documents. */
  readonly populated: ReadonlySet<string>;
}

/** A template reaches nothing on the prototypes of these. */
const BUILT_INS =
  /^(?:Object|\w*Function|(?:Readonly)?(?:Array|Map|Set)|\w+\d\w*Array|Date|RegExp|\w*(?:Generator|Iterator|IteratorObject))$/;

/** Mongoose and Sequelize add these to a row, whether or not its type has them. */
const ADDED_BY_MODELS = ['id', 'createdAt', 'updatedAt', 'deletedAt'];

export class TypeReader {
  readonly ts: TypeScript;
  readonly checker: ts.TypeChecker;
  /** Without `strictNullChecks`, no type says whether it allows null. */
  readonly knowsNull: boolean;
  readonly #program: ts.Program;
  readonly #untyped: Untyped;
  readonly #types = new Map<ts.Type, Type>();

  constructor(typescript: TypeScript, program: ts.Program, untyped: Untyped) {
    this.ts = typescript;
    this.checker = program.getTypeChecker();
    this.knowsNull = !this.isAssignable(this.checker.getNullType(), this.checker.getStringType());
    this.#program = program;
    this.#untyped = untyped;
  }

  read(type: ts.Type): Type {
    let known = this.#types.get(type);
    if (!known) this.#types.set(type, (known = this.#read(type)));
    return known;
  }

  isAssignable(from: ts.Type, to: ts.Type): boolean {
    return this.checker.isTypeAssignableTo(from, to);
  }

  #read(type: ts.Type): Type {
    const { TypeFlags } = this.ts;
    const is = (flags: ts.TypeFlags) => (type.flags & flags) !== 0;
    if (is(TypeFlags.Never)) return [];
    if (is(TypeFlags.Undefined | TypeFlags.Void)) return MISSING;
    if (is(TypeFlags.Null)) return NIL;
    if (type.isUnion()) return this.#union(type);
    if (type.isStringLiteral() || type.isNumberLiteral()) return literalType(type.value);
    if (is(TypeFlags.BooleanLiteral))
      return literalType(this.checker.typeToString(type) === 'true');
    if (is(TypeFlags.BooleanLike)) return BOOLEAN;
    if (is(TypeFlags.StringLike)) return STRING;
    if (is(TypeFlags.NumberLike | TypeFlags.BigIntLike)) return NUMBER;
    if (type.isIntersection()) {
      // A brand, as in `string & { __brand: 'id' }`, leaves the value what it was.
      const parts = type.types.filter((part) => !(part.flags & TypeFlags.Object));
      if (parts.length > 0) return this.read(parts[0]!);
      // Parts that contradict each other leave no value, though the type is not written `never`.
      if (this.isAssignable(type, this.checker.getNeverType())) return [];
    } else if (!is(TypeFlags.Object)) return ANYTHING;
    return this.#object(type);
  }

  #union(type: ts.UnionType): Type {
    const variants = unionOf(type.types.map((each) => this.read(each)));
    const has = (kind: Variant['kind']) => variants.some((variant) => variant.kind === kind);
    const objects = variants.filter(isObjectLike);
    // A parsed query or a JSON column may be nearly anything, and the route knows what.
    const isOpen = ({ original }: Variant) => original?.getStringIndexType() !== undefined;
    if (has('string') && has('list') && objects.some(isOpen)) return ANYTHING;

    const literals = variants.flatMap(({ literal }) => literal ?? []);
    const among = literals.length > 1 && !has('boolean') ? literals : undefined;
    return variants.map((variant) => {
      if (among && variant.literal !== undefined) return { ...variant, among };
      return objects.length > 1 && objects.includes(variant)
        ? memberOfUnion(variant, objects)
        : variant;
    });
  }

  #object(type: ts.Type): Type {
    const { checker } = this;
    const has = (name: string) => type.getProperty(name) !== undefined;
    const symbolName = type.getSymbol()?.name;
    if (symbolName === 'SafeString') return TRUSTED;
    if (has('getTimezoneOffset') && symbolName === 'Date') return DATE;
    const then = type.getProperty('then');
    if (then && checker.getTypeOfSymbol(then).getCallSignatures().length > 0) {
      return [{ kind: 'promise', original: type }];
    }

    const fields = this.#members(type);
    const common = { fields, original: type };
    const signatures = type.getCallSignatures();
    if (signatures.length > 0) {
      const overloads = once(() => signatures.map((each) => overloadOf(each, this)));
      return [{ ...common, kind: 'function', overloads }];
    }
    const indexed = type.getNumberIndexType();
    if (indexed && has('length') && has('indexOf')) {
      return [
        { ...common, kind: 'list', items: () => ({ key: NUMBER, item: this.read(indexed) }) },
      ];
    }
    if (has('getTimezoneOffset') || this.#hasUnknownBase(type)) return ANYTHING;
    const isIterable = type.getProperties().some(({ name }) => name.startsWith('__@iterator@'));
    if (isIterable) return [{ ...common, ...this.#iterable(type), name: undefined }];
    // `object` and `{}` say nothing. Nor does an empty literal, which is there to be filled.
    const isLiteral = ((type.getSymbol()?.flags ?? 0) & this.ts.SymbolFlags.ObjectLiteral) !== 0;
    if (type.getProperties().length === 0 && !this.#indexType(type)) return ANYTHING;
    if (symbolName === 'Object' || symbolName === 'Function') return ANYTHING;
    return [{ ...common, ...this.#struct(type, fields, isLiteral) }];
  }

  /** As when it extends a class of a package whose types are not installed. */
  #hasUnknownBase(type: ts.Type): boolean {
    const { ts, checker } = this;
    if (type.isIntersection()) return type.types.some((part) => this.#hasUnknownBase(part));
    const bases = (type.getSymbol()?.declarations ?? [])
      .flatMap((each) =>
        ts.isClassLike(each) || ts.isInterfaceDeclaration(each) ? (each.heritageClauses ?? []) : [],
      )
      .flatMap(({ token, types }) => (token === ts.SyntaxKind.ExtendsKeyword ? types : []));
    return bases.some((base) => checker.getTypeAtLocation(base).flags & ts.TypeFlags.Any);
  }

  #iterable(type: ts.Type): Pick<Variant, 'kind' | 'items'> {
    const { checker } = this;
    const parameterOf = (method: string, at: number) => {
      const [callback] = this.#signatureOf(type, method)?.parameters ?? [];
      const signature = callback && checker.getTypeOfSymbol(callback).getCallSignatures()[0];
      const parameter = signature?.parameters[at];
      return parameter ? this.read(checker.getTypeOfSymbol(parameter)) : ANYTHING;
    };
    const isBuiltIn = (method: string) => /Map$/.test(this.#ownerOf(type.getProperty(method)));
    if (isBuiltIn('has')) {
      const items = () => ({ key: parameterOf('forEach', 1), item: parameterOf('forEach', 0) });
      return { kind: 'map', items };
    }
    const isGeneric = /^(?:Readonly)?Set$|Iterable|Generator|Iterator/.test(
      type.getSymbol()?.name ?? '',
    );
    const [item] = isGeneric ? checker.getTypeArguments(type as ts.TypeReference) : [];
    return {
      kind: 'sequence',
      items: () => ({ key: NUMBER, item: item ? this.read(item) : ANYTHING }),
    };
  }

  #struct(type: ts.Type, fields: Members, isLiteral: boolean): Omit<Variant, 'fields'> {
    const { SymbolFlags } = this.ts;
    const parts = type.isIntersection() ? type.types : [type];
    const isClass = parts.some((part) => (part.getSymbol()?.flags ?? 0) & SymbolFlags.Class);
    const items = once(() => {
      const indexed = this.#indexType(type);
      const values = fields.names().map((name) => fields.get(name)!);
      const item = unionOf(indexed ? [this.read(indexed), ...values] : values);
      return {
        key: STRING,
        item: item.length > 0 ? item.filter(({ kind }) => kind !== 'missing') : ANYTHING,
      };
    });
    return {
      kind: isClass ? 'instance' : isLiteral ? 'record' : 'object',
      name: this.#nameOf(type),
      items,
      isFilled:
        isClass || type.getProperties().some(({ flags }) => !(flags & SymbolFlags.Optional)),
    };
  }

  #members(type: ts.Type): Members {
    const known = new Map<string, Type | undefined>();
    const get = (name: string) => {
      if (!known.has(name)) known.set(name, this.#member(type, name));
      return known.get(name);
    };
    const names = () =>
      type
        .getProperties()
        .filter((symbol) => this.#isVisible(symbol) && !/^(?:__@|#)/.test(symbol.name))
        .map(({ name }) => name);
    return { get, names, declarationOf: (name) => type.getProperty(name)?.declarations?.[0] };
  }

  #member(type: ts.Type, name: string): Type | undefined {
    const { checker, ts } = this;
    const symbol = type.getProperty(name);
    if (!symbol) return this.#unlisted(type, name);
    if (!this.#isVisible(symbol)) return undefined;
    let member = this.read(checker.getTypeOfSymbol(symbol));
    if (this.#untyped.populated.has(name) && member.some(holdsIds)) return ANYTHING;
    // JavaScript starts a field as null, and gives it its value later.
    if (this.#untyped.added.has(name) && member.every(isNothing)) return ANYTHING;
    const isOptional = symbol.flags & ts.SymbolFlags.Optional;
    if (isOptional && !this.knowsNull) member = unionOf([member, MISSING]);
    // Mongoose declares that any nested object may be null, but leaves one unset or empty.
    if (isOptional && type.getProperty('__v') && member.some(isObjectLike))
      member = member.filter(({ kind }) => kind !== 'nil');
    const owner = symbol.valueDeclaration?.parent;
    const isMethod = symbol.flags & ts.SymbolFlags.Method && owner && ts.isClassLike(owner);
    return isMethod
      ? member.map((each) => (isNothing(each) ? each : { ...each, isMethod: true }))
      : member;
  }

  /** A field that the type does not name, but that its values may have even so. */
  #unlisted(type: ts.Type, name: string): Type | undefined {
    const isList = type.getProperty('indexOf') !== undefined;
    const indexed = isList ? undefined : this.#indexType(type);
    if (indexed) return this.read(indexed);
    if (this.#untyped.added.has(name) || type.getSymbol()?.name === 'Error') return ANYTHING;
    const isStored = type.getProperty('dataValues') ?? type.getProperty('_id');
    if (isStored && ADDED_BY_MODELS.includes(name)) return ANYTHING;
    // A row of Sequelize has the fields of its `dataValues`, which its class need not repeat.
    const values = type.getProperty('dataValues');
    const [row] = values ? this.read(this.checker.getTypeOfSymbol(values)) : [];
    return row && (row.fields ? row.fields.get(name) : ANYTHING);
  }

  #indexType(type: ts.Type): ts.Type | undefined {
    return this.checker.getIndexInfosOfType(type)[0]?.type;
  }

  #signatureOf(type: ts.Type, method: string): ts.Signature | undefined {
    const symbol = type.getProperty(method);
    return symbol && this.checker.getTypeOfSymbol(symbol).getCallSignatures()[0];
  }

  #isVisible(symbol: ts.Symbol): boolean {
    return !BUILT_INS.test(this.#ownerOf(symbol));
  }

  /** The name of the standard library's interface that declares a member, if one does. */
  #ownerOf(symbol: ts.Symbol | undefined): string {
    const owner = symbol?.declarations?.[0]?.parent;
    const isStandard = owner && this.#program.isSourceFileDefaultLibrary(owner.getSourceFile());
    return isStandard && this.ts.isInterfaceDeclaration(owner) ? owner.name.text : '';
  }

  /** Only a bare name will do. A type spelt out is the compiler's talk, and may fill a screen. */
  #nameOf(type: ts.Type): string | undefined {
    const name = type.aliasSymbol?.name ?? type.getSymbol()?.name;
    const isGeneric =
      (type.aliasTypeArguments ?? (type as ts.TypeReference).typeArguments ?? []).length > 0;
    const isOwn = !(type.aliasSymbol ?? type.getSymbol())?.declarations?.[0]?.getSourceFile()
      .isDeclarationFile;
    return name && !name.startsWith('__') && (!isGeneric || isOwn) ? name : undefined;
  }
}

function holdsIds({ kind, name, items }: Variant): boolean {
  return kind === 'list'
    ? items!().item.some((each) => each.name === 'ObjectId')
    : name === 'ObjectId';
}

/** Ties an object to the others of its union, whose tags a template may compare it with. */
function memberOfUnion(variant: Variant, all: Type): Variant {
  const fields = variant.fields!;
  const tagsAt = (name: string): Literal[] | undefined => {
    const tags = all.flatMap((each) => each.fields?.get(name) ?? ANYTHING);
    const isTag = tags.every(({ literal }) => literal !== undefined);
    const distinct = isTag ? [...new Set(tags.map(({ literal }) => literal!))] : [];
    return distinct.length > 1 && fields.get(name)!.length < distinct.length ? distinct : undefined;
  };
  const known = new Map<string, Type | undefined>();
  const get = (name: string) => {
    if (known.has(name)) return known.get(name);
    const own = fields.get(name);
    const among = own?.every(({ kind }) => kind !== 'boolean') ? tagsAt(name) : undefined;
    known.set(name, among ? own!.map((each) => ({ ...each, among })) : own);
    return known.get(name);
  };
  const siblings = once(() => (fields.names().some((name) => tagsAt(name)) ? [] : all));
  return { ...variant, fields: { ...fields, get }, siblings };
}

export function once<Result>(make: () => Result): () => Result {
  let made: { result: Result } | undefined;
  return () => (made ??= { result: make() }).result;
}
