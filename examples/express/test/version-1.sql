-- A database as schema version 1 left it. Every later release must open it, so never edit this.
CREATE TABLE articles (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  title TEXT NOT NULL,
  body TEXT NOT NULL,
  image TEXT,
  created INTEGER NOT NULL DEFAULT (unixepoch())
) STRICT;
INSERT INTO articles VALUES (4, 'Tea & <jam>', '<p>Kept <em>as it was</em>.</p>', NULL, 1700049600);
INSERT INTO articles VALUES (7, '写真', '<p>With an image.</p>', 'kept.png', 1709208000);
UPDATE sqlite_sequence SET seq = 9 WHERE name = 'articles';
PRAGMA user_version = 1;
