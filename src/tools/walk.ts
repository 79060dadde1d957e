/**
 * Runs a template on what is known of its data, in the place of the data. `types/` runs it to learn
 * what a page needs, and `typecheck/` to hold the page to the types that it is given.
 */
import { splitName } from '../core/runtime/program.ts';
import type * as nodes from '../core/syntax/nodes.ts';
import type { Runnable, ViewPage } from '../core/views/pages/page.ts';

/** A value, and the facts that hold where it is true and where it is false. */
export interface Evaluated<Known, Fact> {
  readonly value: Known;
  readonly ifTrue: readonly Fact[];
  readonly ifFalse: readonly Fact[];
}

/** A place in a template: its dot, its variables, and what the tests around it have shown. */
export interface WalkScope<Known, Fact, Self> {
  readonly dot: Known;
  /** A block that always runs. */
  block(): Self;
  /** A block that runs only where `facts` hold. */
  branch(facts: readonly Fact[], dot?: Known): Self;
  /** The body of a `range`. */
  loop(item: Known): Self;
  declare(name: string, value: Known): void;
  assign(name: string): void;
}

export abstract class TemplateWalk<Known, Fact, At extends WalkScope<Known, Fact, At>> {
  /** Sets the pipeline's variables too. */
  protected abstract evaluate(pipeline: nodes.Pipeline, scope: At): Evaluated<Known, Fact>;
  protected abstract print(node: nodes.ActionNode, scope: At): void;
  protected abstract test(pipeline: nodes.Pipeline, scope: At): Evaluated<Known, Fact>;
  /** What each turn of a loop gets. */
  protected abstract turnOf(node: nodes.RangeNode, scope: At): { key: Known; item: Known };
  protected abstract call(node: nodes.TemplateNode, scope: At): void;
  /** Leaves the fills, which run in the caller's scope, to the walk. */
  protected abstract use(node: nodes.ComponentNode, scope: At): void;

  protected walk(body: readonly nodes.Node[], outer: At): void {
    let scope = outer;
    for (const node of body) scope = this.#node(node, scope);
  }

  /** Gives the scope of what follows. */
  #node(node: nodes.Node, scope: At): At {
    switch (node.type) {
      case 'if':
      case 'with':
        return this.#condition(node, scope);
      case 'action':
        if (node.pipeline.variables.length === 0) this.print(node, scope);
        else this.evaluate(node.pipeline, scope);
        return scope;
      case 'range':
        this.#range(node, scope.block());
        return scope;
      case 'template':
        this.call(node, scope);
        return scope;
      case 'component':
        this.use(node, scope);
        for (const { body } of node.fills) this.walk(body, scope.block());
        return scope;
      case 'slot':
        this.walk(node.fallback, scope.branch([]));
        return scope;
      case 'text':
      case 'break':
      case 'continue':
        return scope;
    }
  }

  #condition({ type, branches, otherwise }: nodes.ConditionNode, outer: At): At {
    let scope = outer.block();
    const ifLeft: Fact[] = [];
    for (const { pipeline, body } of branches) {
      const { value, ifTrue, ifFalse } = this.test(pipeline, scope);
      this.walk(body, scope.branch(ifTrue, type === 'with' ? value : scope.dot));
      scope = scope.branch(ifFalse);
      ifLeft.push(...ifFalse);
    }
    this.walk(otherwise, scope);
    // After {{if not .x}}{{continue}}{{end}}, the rest of the loop is the other branch.
    const jumps = branches.every(({ body }) =>
      body.some((node) => node.type === 'break' || node.type === 'continue'),
    );
    return jumps ? outer.branch(ifLeft) : outer;
  }

  #range(node: nodes.RangeNode, scope: At): void {
    const { pipeline, body, otherwise } = node;
    const { key, item } = this.turnOf(node, scope);
    const inner = scope.loop(item);
    bindVariables(pipeline, pipeline.variables.length > 1 ? [key, item] : [item], inner);
    this.walk(body, inner);
    this.walk(otherwise, scope.branch([]));
  }
}

export function bindVariables<Known>(
  { variables, assigns }: nodes.Pipeline,
  values: readonly Known[],
  scope: Pick<WalkScope<Known, never, never>, 'declare' | 'assign'>,
): void {
  variables.forEach((name, at) =>
    assigns ? scope.assign(name) : scope.declare(name, values[at]!),
  );
}

/** With the page in which `include` looks names up. */
export interface PageRunnable extends Runnable {
  readonly page: ViewPage;
}

/** What `include` runs for a name, which may be a view of another format. */
export function includedBy(page: ViewPage, name: string): PageRunnable | undefined {
  const own = page.includeUnit(name);
  if (own) return { ...own, page };
  const [file, block] = splitName(name);
  const other = page.inOtherFormat(file);
  return (
    other && {
      ...(block === undefined ? other.wholeUnit() : other.fragmentUnit(block)),
      page: other,
    }
  );
}
