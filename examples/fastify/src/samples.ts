export const samples = {
  Gophers: `Pocket gophers are burrowing rodents of North and Central America. They are named for the fur-lined pouches in their cheeks, in which they carry roots home.

They live alone, and spend nearly all their lives in [Burrows].`,

  Burrows: `A burrow has shallow tunnels for feeding, and deeper rooms for sleeping and for storing food. [Gophers] plug the entrances with soil, which leaves a mound shaped like a fan.`,

  HowToEdit: `Press Edit, type, and save. A blank line starts a new paragraph.

To link to a page, put its title in square brackets. If the page does not exist yet, like [Sandbox], the link leads to its editor.

All else is plain text: <b>tags</b> and {{braces}} appear as you typed them.`,

  FrontPage: `Welcome. This is a small wiki, served by Fastify and rendered by gopherview. Anyone who can read a page can change it.

Learn [HowToEdit], read about [Gophers] and their [Burrows], or start a page of your own in the [Sandbox].`,
};
