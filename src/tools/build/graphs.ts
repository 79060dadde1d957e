import type { Compiler } from '../../core/compile/compiler.ts';
import { TemplateError } from '../../core/errors.ts';
import { everyCall, type EscapedCall, type EscapedTemplate } from '../../core/escape/steps.ts';
import type { Outcome, StoredFault, StoredTemplate } from '../../core/precompiled/format.ts';
import { dateMethodNames } from '../../core/runtime/time/methods.ts';
import type { Source, Span } from '../../core/source.ts';
import type { Expression } from '../../core/syntax/nodes.ts';
import { eachExpression } from '../../core/syntax/walk.ts';

export interface TemplateCode extends Omit<StoredTemplate, 'load'> {
  readonly body: string;
}

/** A list that holds each distinct value once. */
class Pool<Value> {
  readonly values: Value[] = [];
  readonly #indexes = new Map<string, number>();

  add(value: Value, key = JSON.stringify(value)): number {
    if (!this.#indexes.has(key)) this.#indexes.set(key, this.values.push(value) - 1);
    return this.#indexes.get(key)!;
  }
}

/** The call graphs of all pages, merged so that what several of them hold is stored once. */
export class Graphs {
  readonly sources = new Pool<Source>();
  readonly templates = new Pool<TemplateCode>();
  readonly routines = new Pool<[template: number, ...callees: number[]]>();
  readonly faults = new Pool<StoredFault>();
  readonly imports = new Set<string>();
  readonly #compiler: Compiler;
  readonly #ownFunctions: ReadonlySet<string>;
  readonly #added = new WeakMap<object, Outcome>();
  readonly #generated = new WeakMap<EscapedTemplate, number>();

  constructor(compiler: Compiler, ownFunctions: Iterable<string>) {
    this.#compiler = compiler;
    this.#ownFunctions = new Set(ownFunctions);
  }

  add(result: EscapedCall | TemplateError): Outcome {
    let outcome = this.#added.get(result);
    if (outcome === undefined) {
      outcome = result instanceof TemplateError ? this.#fault(result) : this.#routine(result);
      this.#added.set(result, outcome);
    }
    return outcome;
  }

  #fault(error: TemplateError): Outcome {
    const { code, message, reason, hint, file, line, column, frame, callers } = error;
    return ~this.faults.add({ code, message, reason, hint, file, line, column, frame, callers });
  }

  #routine(call: EscapedCall): number {
    const routine: [number] = [this.#template(call.template)];
    const index = this.routines.add(routine, this.#shapeOf(call));
    // It has its index before its callees have theirs, so recursion ends.
    if (this.routines.values[index] === routine) {
      routine.push(...call.callees.map((callee) => this.#routine(callee!)));
    }
    return index;
  }

  /** The same for two graphs that run the same code, whether or not they have cycles. */
  #shapeOf(root: EscapedCall): string {
    const order = new Map([...everyCall(root)].map((call, index) => [call, index]));
    const describe = ({ template, callees }: EscapedCall) =>
      [this.#template(template), ...callees.map((callee) => order.get(callee!))].join();
    return [...order.keys()].map(describe).join(';');
  }

  #template(template: EscapedTemplate): number {
    let index = this.#generated.get(template);
    if (index === undefined) {
      index = this.templates.add(this.#generate(template));
      this.#generated.set(template, index);
    }
    return index;
  }

  #generate(template: EscapedTemplate): TemplateCode {
    const { body, source, imports, needs } = this.#compiler.generate(template);
    for (const name of imports) this.imports.add(name);
    const calls = new Map<string, Span>(needs);
    // A helper that the config replaces must not come back because its replacement was forgotten.
    eachExpression(template.tree.body, (each) => {
      const isOwn = each.type === 'function' && this.#ownFunctions.has(each.name);
      if (isOwn && !calls.has(each.name)) calls.set(each.name, each);
      if (keysIn(each).some((key) => dateMethodNames.includes(key)))
        this.imports.add('timeMethods');
    });
    return {
      source: this.sources.add({ name: source.name, text: source.text }),
      needs: [...calls].map(([name, { start, end }]) => [name, start, end]),
      body,
    };
  }
}

/** The keys that an expression may read. Lowered markup passes some as constants. */
function keysIn(expression: Expression): string[] {
  if (expression.type === 'field') return expression.path.map(({ name }) => name);
  return expression.type === 'constant' ? [String(expression.value)] : [];
}
