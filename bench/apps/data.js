/** The application pages' data: class instances, as an ORM would give. */

const FIRST_NAMES = ['Ada', 'Bo', 'Chidi', 'Dana', 'Emil', 'Farah', 'Gus'];
const LAST_NAMES = ['Lovelace', "O'Neill", 'Okafor', 'Müller', 'Tanaka', 'Silva'];
const STATUSES = ['open', 'paid', 'packed', 'shipped', 'returned'];
const TAGS = ['gift', 'express', 'fragile', 'B&B', 'repeat', 'pickup'];
const NOTES = [
  '',
  ' Ring twice ',
  '',
  'Leave it with the neighbour at number 12, please',
  'No "extras"',
];
const ROLES = ['Reader', 'Author', 'Editor', 'Owner'].map((label, id) => ({ id, label }));

const pick = (choices, at) => choices[at % choices.length];
const dateAt = (at) => new Date(Date.UTC(2025, 0, 3) + at * 531_731_000);

class Person {
  constructor(at) {
    this.id = 300 + at * 7;
    this.firstName = pick(FIRST_NAMES, at);
    this.lastName = pick(LAST_NAMES, at);
    this.email = `${this.firstName}.${this.id}@example.com`;
    this.joined = dateAt(at);
    this.role = pick(ROLES, at).id;
    this.logins = (at * 5) % 13;
    this.isLocked = at % 9 === 4;
    this.wantsNews = at % 3 > 0;
  }

  get url() {
    return `/members/${this.id}`;
  }

  get fullName() {
    return `${this.firstName} ${this.lastName}`;
  }

  get isNew() {
    return this.logins < 3;
  }

  isActive() {
    return this.logins > 0 && !this.isLocked;
  }
}

class Order {
  constructor(at) {
    this.id = 4100 + at * 3;
    this.customer = new Person(at);
    this.placed = dateAt(at);
    this.status = pick(STATUSES, at);
    this.tags = TAGS.slice(at % 4, (at % 4) + 1 + (at % 3));
    this.note = pick(NOTES, at * 3);
    this.currency = pick(['EUR', 'USD', 'GBP'], at);
    this.lines = Array.from({ length: 1 + (at % 3) }, (_, line) => ({
      quantity: 1 + ((at + line) % 2),
      cents: 499 + ((at * 731 + line * 97) % 9000),
    }));
  }

  get url() {
    return `/orders/${this.id}`;
  }

  get isLate() {
    return this.status === 'open' && this.lines.length > 1;
  }

  get itemCount() {
    return this.lines.reduce((count, line) => count + line.quantity, 0);
  }

  total() {
    const cents = this.lines.reduce((sum, line) => sum + line.quantity * line.cents, 0);
    return (this.status === 'returned' ? -cents : cents) / 100;
  }
}

const many = (length, Model) => Array.from({ length }, (_, at) => new Model(at));

export const appData = {
  orders: { title: 'Orders', orders: many(50, Order) },
  members: { title: 'Members & roles', roles: ROLES, members: many(30, Person) },
};
