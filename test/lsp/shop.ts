/** A small application to edit. */
export const APP = `import { createEngine } from 'gopherview';
interface Order {
  id: number;
  rush: boolean;
  note?: string;
  status: 'open' | 'paid';
  placed: Date;
  customer: { name: string };
}
declare const order: Order, orders: Order[];
const engine = createEngine({ funcs: { money: (cents: number, sign = '€') => sign + cents } });
engine.render('show.html', { order, orders, csrf: 'x' });
engine.render('list.html', { orders });
`;

export const SHOP = {
  'tsconfig.json': JSON.stringify({
    compilerOptions: { strict: true, module: 'nodenext', lib: ['es2023'], skipLibCheck: true },
  }),
  'src/app.ts': APP,
  'views/base.html': '<title>{{block "title" .}}Shop{{end}}</title>\n{{template "content" .}}',
  'views/show.html': '{{define "content"}}{{.order.id}}{{end}}',
  'views/list.html':
    '{{define "content"}}\n{{range .orders}}{{template "row" .}}<order-card :order="."></order-card>{{end}}\n' +
    '<script>x = {{template "id" first .orders}}</script>{{end}}',
  'views/partials/bits.html': '{{define "row"}}{{.id}}{{end}}\n{{define "id"}}{{.id}}{{end}}',
  'views/parts/order-card.html':
    '<template>{{.order.id}}{{if .wide}}!{{end}}<slot name="actions"></slot></template>',
};
