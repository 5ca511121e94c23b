-- A released migration is never edited: a change is a new file.

CREATE TABLE jbml_submissions (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  form TEXT NOT NULL,
  -- RFC 3339, in UTC.
  received TEXT NOT NULL,
  language TEXT NOT NULL,
  -- The digest of the project as it was when this was received.
  site TEXT NOT NULL,
  -- The same for each repetition of one post.
  fingerprint TEXT UNIQUE,
  -- A JSON object that needs no form to be read.
  answers TEXT NOT NULL
);
CREATE INDEX jbml_submissions_by_form ON jbml_submissions (form, id);

CREATE TABLE jbml_uploads (
  submission INTEGER NOT NULL REFERENCES jbml_submissions (id) ON DELETE CASCADE,
  name TEXT NOT NULL,
  content BLOB NOT NULL,
  PRIMARY KEY (submission, name)
);

-- The project that is being served.
CREATE TABLE jbml_site (
  id INTEGER PRIMARY KEY CHECK (id = 1),
  digest TEXT NOT NULL,
  sources BLOB NOT NULL,
  -- The digest of the project that a server was last started with.
  started_with TEXT NOT NULL
);
