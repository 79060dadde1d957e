/** Pipelines over the data of values.ts. Most succeed, so that a page gets as far as printing. */
import { words, type Random } from './random.ts';

const STRINGS = words(`$.text $.text $.user.Name "" "a" "<a␣b='c'>" "\\"\\n" \`\\\` "é" "?"`);
const INTEGERS = words(`$.count ($.count) ($.count) 0 1 2 -1 0x10 'a'`);
const OTHERS = words(`$.any $.any $.any $.other $.other $.trusted $.trusted $.flag $.list $.record
  $.nothing $.absent $.absent.a $.record.a $.user.Boss $v $v true false 2.5 bold answer`);
const RISKY = words(`$.any.a $.nothing.a $.user.Boss.Name $.user.Resign $v.a boom nil`);

export interface Scope {
  /** Dot is a value, rather than the whole of the data. */
  readonly hasDot: boolean;
}

export function format(random: Random): string {
  const size = () => random.pick(['', '', '', '0', '1', '3', '8', '12']);
  const verb = () =>
    `%${random.text(0, 2, [...'+-# 0'])}${size()}${random.oneIn(3) ? `.${size()}` : ''}` +
    random.pick([...'vvvssddqqxXfegGEtcUbo']);
  const odd = () => random.pick(words('%% %[1]v %[2]v %[3]d %*d %.*f %! %z %é a ␣ < %[0]d %[x'));
  return random.many(1, 2, () => (random.oneIn(5) ? odd() : verb())).join('');
}

export function pipeline(random: Random, scope: Scope, depth = 2): string {
  const nested = (make: () => string) => (depth > 0 && random.oneIn(5) ? `(${make()})` : undefined);
  const any = (): string =>
    nested(() => pipeline(random, scope, depth - 1)) ??
    (scope.hasDot && random.oneIn(2) ? '.' : undefined) ??
    random.pick(random.oneIn(40) ? RISKY : random.pick([STRINGS, INTEGERS, OTHERS, OTHERS]));
  const mostly = (choices: string[]) => () => (random.oneIn(10) ? any() : random.pick(choices));
  const [string, integer] = [mostly(STRINGS), mostly(INTEGERS)];
  const some = (least: number) => random.many(least, 3, any).join(' ');
  const comparison = () => random.pick(words('eq ne lt le gt ge'));

  const call = () =>
    random.either(
      () => `${random.pick(['and', 'or'])} ${some(1)}`,
      () => `not ${any()}`,
      () => `${comparison()} ${integer()} ${integer()}`,
      () => `${comparison()} ${string()} ${string()}`,
      () => `eq ${some(2)}`,
      () => `${random.pick(words('print println html js urlquery pack'))} ${some(0)}`,
      () => `printf "${format(random)}" ${some(1)}`,
      () => `len ${mostly(words('$.text $.list $.record $.trusted'))()}`,
      () => `index ${random.oneIn(2) ? `$.record ${string()}` : `$.list ${integer()}`}`,
      () => `slice ${mostly(words('$.text $.list $.trusted'))()} ${integer()}`,
      () => `plus ${integer()} ${integer()}`,
      () => `$.user.Greet ${string()}`,
    );
  const stage = () =>
    random.pick(words('html urlquery js print print same same not or␣0 and␣1 pack␣1 printf␣"%v"'));
  const stages = random.oneIn(4) ? random.many(1, 2, stage) : [];
  return [random.oneIn(3) ? call() : any(), ...stages].join(' | ');
}
