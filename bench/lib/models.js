/** The tracker page's data is class instances, as an ORM would give. */

class Label {
  constructor({ name }) {
    this.name = name;
  }

  get slug() {
    return this.name.toLowerCase().replace(/\W+/g, '-');
  }
}

class Team {
  constructor({ id, name, picture }) {
    this.id = id;
    this.name = name;
    this.picture = picture;
  }

  get url() {
    return `/teams/${this.id}`;
  }
}

export class Ticket {
  constructor(row) {
    this.id = row.id;
    this.title = row.title;
    this.state = row.state;
    this.opened = new Date(row.opened);
    this.daysLeft = row.daysLeft;
    this.tasks = row.tasks;
    this.tasksDone = row.tasksDone;
    this.replies = row.replies;
    this.milestone = row.milestone;
    this.areas = row.areas;
    this.labels = row.labels.map((label) => new Label(label));
    this.owner = new Team(row.owner);
  }

  get url() {
    return `/tickets/${this.id}`;
  }

  get isOverdue() {
    return this.state !== 'closed' && this.daysLeft < 0;
  }

  get hoursLeft() {
    return (this.tasks - this.tasksDone) * 1.5 + 0.2;
  }

  percentDone() {
    return Math.round((100 * this.tasksDone) / this.tasks);
  }
}

/** Go's syntax calls a method as it reads a field. The peers' syntaxes must be told. */
export const methodNames = new Set(['percentDone']);
