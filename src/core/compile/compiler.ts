import { withoutEscaping } from '../escape/plain.ts';
import type { Escape, EscapedCall, EscapedTemplate, Resolve } from '../escape/steps.ts';
import { withinStack } from '../limits.ts';
import type { Program, Routine, Run } from '../runtime/program.ts';
import type { Place } from '../source.ts';
import * as support from '../support.ts';
import type { Tree } from '../syntax/tree.ts';
import { generate, type GeneratedCode } from './generate.ts';
import type { Vocabulary } from './unit.ts';

interface Loaded extends Pick<GeneratedCode, 'needs'> {
  readonly run: Run;
}

/** Takes trees to running code. A template that many sets share is compiled once. */
export class Compiler {
  readonly vocabulary: Vocabulary;
  readonly escape: Escape;
  readonly #loaded = new WeakMap<EscapedTemplate, Loaded>();

  /** With no `escape`, it compiles text templates. */
  constructor(escape: Escape | undefined, vocabulary: Vocabulary) {
    this.escape = escape ?? withoutEscaping;
    this.vocabulary = vocabulary;
  }

  compile(entry: Tree, resolve: Resolve): Program {
    return withinStack(entry.source.name, () => this.#link(this.escape(entry, resolve)));
  }

  generate(template: EscapedTemplate): GeneratedCode {
    return generate(template, this.vocabulary);
  }

  #link(entry: EscapedCall): Program {
    const needs = new Map<string, Place>();
    const routines = new Map<EscapedCall, { run: Run; callees: (Routine | undefined)[] }>();
    const routineFor = (call: EscapedCall): Routine => {
      if (!routines.has(call)) {
        const loaded = this.#load(call.template);
        for (const [name, place] of loaded.needs) if (!needs.has(name)) needs.set(name, place);
        routines.set(call, { run: loaded.run, callees: [] });
      }
      return routines.get(call)!;
    };
    const root = routineFor(entry);
    // The map grows as it is walked, until every callee is in it.
    for (const [call, routine] of routines) {
      routine.callees = call.callees.map((callee) => callee && routineFor(callee));
    }
    return { root, needs: [...needs] };
  }

  #load(template: EscapedTemplate): Loaded {
    let loaded = this.#loaded.get(template);
    if (!loaded) {
      const code = this.generate(template);
      this.#loaded.set(template, (loaded = { run: evaluate(code), needs: code.needs }));
    }
    return loaded;
  }
}

function evaluate({ body, imports, source, probes }: GeneratedCode): Run {
  const text = `'use strict';\nconst { ${imports.join(', ')} } = support;\n${body}`;
  // eslint-disable-next-line @typescript-eslint/no-implied-eval
  const load = new Function('support', 'source', 'probes', text) as (...scope: object[]) => Run;
  return load(support, source, probes);
}
