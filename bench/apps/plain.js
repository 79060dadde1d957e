/** The application pages in plain JavaScript, which is the least work that a peer could do. */

const MONTHS =
  'January February March April May June July August September October November December'.split(
    ' ',
  );
const SHORT_MONTHS = MONTHS.map((month) => month.slice(0, 3));

const twoDigits = (number) => (number < 10 ? `0${number}` : number);

const isoDay = (date) =>
  `${date.getUTCFullYear()}-${twoDigits(date.getUTCMonth() + 1)}-${twoDigits(date.getUTCDate())}`;

const dayAndTime = (date) =>
  `${date.getUTCDate()} ${SHORT_MONTHS[date.getUTCMonth()]} ${date.getUTCFullYear()}, ` +
  `${twoDigits(date.getUTCHours())}:${twoDigits(date.getUTCMinutes())}`;

const monthAndYear = (date) => `${MONTHS[date.getUTCMonth()]} ${date.getUTCFullYear()}`;

const abbreviate = (text, width) => (text.length > width ? `${text.slice(0, width - 3)}...` : text);

const counted = (count, one, many) => `${count} ${count === 1 ? one : many}`;

function each(items, render) {
  let html = '';
  for (let at = 0; at < items.length; at++) html += render(items[at], at);
  return html;
}

/** Strings from the data go through `escape`. Numbers and dates need not. */
export function pagesWith(escape) {
  const layout = (title, main) => `<!doctype html>
<html lang="en">
<head><meta charset="utf-8"><title>${escape(title)} | Corner Shop</title></head>
<body>
<main>
<h1>${escape(title)}</h1>
${main}</main>
</body>
</html>
`;

  const person = ({ id, email, fullName }, size) =>
    `<a class="person" href="mailto:${escape(email.toLowerCase())}"><img src="/avatars/${id}.png" width="${size}" alt="">${escape(fullName)}</a>`;

  const pill = (tone, text) => `<span class="pill pill-${escape(tone)}">${escape(text)}</span>`;

  const money = (amount, currency) =>
    `<span class="money${amount < 0 ? ' is-refund' : ''}">${amount.toFixed(2)} ${escape(currency)}</span>`;

  const orderRow = (order, at) => `<tr class="order${order.isLate ? ' is-late' : ''}">
  <td>${at + 1}</td>
  <td><a href="${escape(order.url)}">SO-${String(order.id).padStart(6, '0')}</a></td>
  <td>${person(order.customer, 24)}</td>
  <td><time datetime="${isoDay(order.placed)}">${dayAndTime(order.placed)}</time></td>
  <td>${pill(order.status, order.status.toUpperCase())}</td>
  <td>${escape(order.tags.join(', '))}</td>
  <td>${escape(abbreviate(order.note.trim() || 'No note', 32))}</td>
  <td>${counted(order.itemCount, 'item', 'items')}</td>
  <td>${money(order.total(), order.currency)}</td>
</tr>
`;

  const statusDot = (on) =>
    `<status-dot><i class="dot${on ? ' is-on' : ''}"></i>${on ? 'Active' : 'Away'}</status-dot>`;

  const memberCard = (member, since, children) =>
    `<member-card><header><h2>${escape(member.fullName)}</h2>${statusDot(member.isActive())}${since}</header>${children}</member-card>\n`;

  const textField = ({ label, className, type, name, value }) =>
    `<label>${escape(label)} <input class="field ${className}" type="${type}" name="${name}" value="${escape(value)}"></label>`;

  const pushButton = ({ tone, type, name, value }, children) =>
    `<button class="button button-${tone}" type="${type}" name="${name}" value="${value}">${children}</button>`;

  const option = ({ id, label }, chosen) =>
    `<option value="${id}" ${id === chosen ? 'selected' : ''}>${escape(label)}</option>`;

  const settings = (member, roles) => `
  <form class="settings${member.isLocked ? ' is-locked' : ''}${member.isNew ? ' is-new' : ''}" action="${escape(member.url)}">
    ${textField({ label: 'Mail', className: 'wide', type: 'email', name: 'email', value: member.email })}
    <select name="role">${each(roles, (role) => option(role, member.role))}</select>
    <input type="checkbox" name="news" ${member.wantsNews ? 'checked' : ''}>
    <a ${member.isLocked ? 'hidden ' : ''}href="${escape(member.url)}" title="${escape(member.fullName)}">Profile</a>
    ${pushButton({ tone: 'primary', type: 'submit', name: 'save', value: member.id }, 'Save')}
  </form>
`;

  const since = (member) => `<span slot="since">Since ${monthAndYear(member.joined)}</span>`;

  return {
    orders: ({ title, orders }) =>
      layout(
        title,
        `<p>${counted(orders.length, 'order', 'orders')}</p>\n<table class="orders">\n${each(orders, orderRow)}</table>\n`,
      ),
    members: ({ title, members, roles }) =>
      layout(
        title,
        each(members, (member) => memberCard(member, since(member), settings(member, roles))),
      ),
  };
}
