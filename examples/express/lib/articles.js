/** @typedef {{ id: number, title: string, body: string, image: string | null, created: Date }} Article */

/**
 * Articles, and their images with them. A file is written before a row names it and removed after
 * none does, so a crash never leaves an article with a missing image.
 */
export function openArticles(database, images) {
  const selectAll = database.prepare('SELECT * FROM articles ORDER BY created DESC, id DESC');
  const selectOne = database.prepare('SELECT * FROM articles WHERE id = :id');
  const insert = database.prepare(
    'INSERT INTO articles (title, body, image) VALUES (:title, :body, :image)',
  );
  const update = database.prepare(
    'UPDATE articles SET title = :title, body = :body, image = :image WHERE id = :id',
  );
  const remove = database.prepare('DELETE FROM articles WHERE id = :id');

  return {
    /**
     * Those with `query` in the title, newest first. SQLite would ignore only the case of ASCII.
     * @returns {Article[]}
     */
    list(query = '') {
      const matches = ({ title }) => title.toLowerCase().includes(query.toLowerCase());
      return selectAll.all().filter(matches).map(toArticle);
    },

    /** @returns {Article | undefined} */
    find(id) {
      const row = selectOne.get({ id });
      return row && toArticle(row);
    },

    /** Gives the new article's id. */
    create({ title, body, upload }) {
      const image = upload ? images.save(upload) : null;
      return insert.run({ title, body, image }).lastInsertRowid;
    },

    update(article, { title, body, upload, removeImage }) {
      const kept = removeImage ? null : article.image;
      const image = upload ? images.save(upload) : kept;
      update.run({ id: article.id, title, body, image });
      if (image !== article.image) images.remove(article.image);
    },

    remove({ id, image }) {
      remove.run({ id });
      images.remove(image);
    },
  };
}

function toArticle({ id, title, body, image, created }) {
  return { id, title, body, image, created: new Date(created * 1000) };
}
