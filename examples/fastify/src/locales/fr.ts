import type { en } from './en.ts';

/** A model-made translation. */
export const fr: typeof en = {
  allPages: 'Toutes les pages',
  search: 'Rechercher',
  siteMenu: 'Site',
  languageMenu: 'Langue',
  servedBy: 'Servi par Fastify et gopherview.',
  feed: 'Flux Atom',
  seeFailure: 'Voir une page échouer',

  changedOn: 'Modifiée le',
  edit: 'Modifier',
  recentChanges: 'Modifications récentes',
  seeChanges: 'Voir quand chaque page a été modifiée',
  changesUnreadable: 'La liste n’a pas pu être lue.',

  editing: 'Modification de {{title}}',
  newPage: 'Cette page n’existe pas encore.',
  linkHint: 'Écrivez [NomDePage] pour créer un lien vers une autre page.',
  text: 'Texte',
  save: 'Enregistrer',
  cancel: 'Annuler',
  unchanged: 'Aucune modification',
  unsaved: 'Non enregistré',
  tooLong:
    'Ce texte est trop long pour être enregistré. Déplacez-en une partie sur une autre page.',
  conflict:
    'Quelqu’un a enregistré cette page pendant que vous la modifiiez. Votre texte est ci-dessous. Si vous l’enregistrez, il remplacera le sien.',
  notUnicode:
    '{{file}} n’est pas en UTF-8, et certaines lettres s’affichent donc comme \ufffd. Pour les garder, enregistrez le fichier en UTF-8 avant de le modifier ici.',

  searchHint: 'Trouvez une page par son titre ou son texte.',
  searchFor: 'Texte à rechercher',
  titlesOnly: 'Titres seulement',
  mentions_one: '{{count, number}} page mentionne',
  mentions_other: '{{count, number}} pages mentionnent',
  startPage: 'Créer la page {{title}}',

  pageCount_one: '{{count, number}} page',
  pageCount_other: '{{count, number}} pages',
  title: 'Titre',
  changed: 'Modification',
  order: 'Ordre',
  byTitle: 'De A à Z',
  byChange: 'Récentes d’abord',
  sort: 'Trier',

  error: 'Erreur {{status}}',
  notFound: 'Page introuvable',
  refused: 'Requête refusée',
  failed: 'Erreur interne du serveur',
  nothingHere: 'Il n’y a rien à cette adresse.',
  badTitle:
    'Aucune page ne peut porter ce titre. Un titre est un seul mot, de 40 lettres et chiffres au plus.',
  crossSite: 'Ce formulaire vient d’un autre site. Rien n’a été enregistré.',
  badRequest: 'La requête était trop volumineuse, ou illisible.',
  seeLog: 'Le wiki n’a pas pu répondre. Son journal en donne la raison.',
  toFrontPage: 'Aller à la page d’accueil',
};
