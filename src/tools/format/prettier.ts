/** `gopherview/prettier`. Its types are its own, so that they need no Prettier to be installed. */
import { delimitersFrom } from '../../core/settings.ts';
import { defaultExtensions } from '../../core/views/paths/formats.ts';
import { formatTemplate } from './index.ts';

interface PrettierOptions {
  readonly filepath?: string | undefined;
  readonly useTabs?: boolean | undefined;
  readonly tabWidth?: number | undefined;
  readonly gopherviewDelims?: string | undefined;
}

/** All the work is done in parsing, so the tree is the result. */
interface Formatted {
  readonly text: string;
  readonly end: number;
}

export const languages = [
  { name: 'gopherview', parsers: ['gopherview'], extensions: [...defaultExtensions] },
];

export const options = {
  gopherviewDelims: {
    type: 'string' as const,
    category: 'gopherview',
    default: '{{ }}',
    description: 'The delimiters of actions, with a space between them.',
  },
};

export const parsers = {
  gopherview: {
    astFormat: 'gopherview',
    locStart: (): number => 0,
    locEnd: ({ end }: Formatted): number => end,
    parse(text: string, given: PrettierOptions): Formatted {
      const { filepath = 'template.html', useTabs, tabWidth = 2, gopherviewDelims } = given;
      const indent = useTabs ? '\t' : ' '.repeat(tabWidth);
      const delimiters = delimitersFrom(gopherviewDelims?.trim().split(/\s+/));
      const source = { name: filepath.replaceAll('\\', '/'), text };
      return { text: formatTemplate(source, { indent, delimiters }), end: text.length };
    },
  },
};

export const printers = {
  gopherview: { print: ({ node }: { readonly node: Formatted }): string => node.text },
};
