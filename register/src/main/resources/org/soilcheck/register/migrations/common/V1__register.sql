-- One row. Every writer locks it first, so writers take turns.
CREATE TABLE register (
  format   INTEGER NOT NULL,
  events   BIGINT NOT NULL,
  head     TEXT NOT NULL,
  rule_set TEXT NOT NULL
);
INSERT INTO register VALUES (1, 0, '', '');

-- The history. Rows are only ever added to these three tables.
CREATE TABLE event (
  number  BIGINT PRIMARY KEY,
  time    TEXT NOT NULL,
  kind    TEXT NOT NULL,
  actor   TEXT NOT NULL,
  subject TEXT NOT NULL,
  reason  TEXT NOT NULL,
  detail  TEXT NOT NULL,
  hash    TEXT NOT NULL
);
CREATE INDEX event_kind ON event (kind, subject);

CREATE TABLE file (
  sha256  TEXT PRIMARY KEY,
  content BYTEA NOT NULL
);

CREATE TABLE version (
  number    BIGINT PRIMARY KEY,
  event     BIGINT NOT NULL,
  record_id TEXT NOT NULL,
  type      TEXT NOT NULL,
  at_once   INTEGER NOT NULL,
  digest    TEXT NOT NULL,
  body      TEXT NOT NULL
);
CREATE INDEX version_event ON version (event);
CREATE INDEX version_record ON version (record_id);
CREATE INDEX version_digest ON version (digest);

-- The index: what the history comes to. It can be made again from the history.
CREATE TABLE record (
  id            TEXT PRIMARY KEY,
  type          TEXT NOT NULL,
  version       BIGINT NOT NULL,
  position      BIGINT NOT NULL,
  withdrawn     INTEGER NOT NULL,
  own_reach     INTEGER NOT NULL,
  reach         INTEGER NOT NULL,
  lot           TEXT,
  chainage      TEXT,
  metres_from   DOUBLE PRECISION,
  metres_to     DOUBLE PRECISION,
  layer         TEXT,
  side          TEXT,
  test_date     TEXT,
  lab           TEXT,
  reference     TEXT,
  search        TEXT NOT NULL,
  verdict       TEXT,
  superseded_by TEXT,
  degree        DOUBLE PRECISION,
  required      DOUBLE PRECISION,
  tests         INTEGER,
  owed          INTEGER,
  signing       TEXT
);
CREATE INDEX record_position ON record (position);
CREATE INDEX record_type ON record (type, position);
CREATE INDEX record_verdict ON record (type, verdict, position);
CREATE INDEX record_signing ON record (signing, verdict, position);
CREATE INDEX record_lot ON record (lot);
CREATE INDEX record_reach ON record (reach, metres_from);
CREATE INDEX record_stretch ON record (type, metres_to, metres_from);
CREATE INDEX record_date ON record (test_date);

CREATE TABLE link (
  key       TEXT NOT NULL,
  record_id TEXT NOT NULL,
  PRIMARY KEY (key, record_id)
);
CREATE INDEX link_record ON link (record_id);

CREATE TABLE pending (
  version   BIGINT PRIMARY KEY,
  record_id TEXT NOT NULL
);

CREATE TABLE mention (
  record_id TEXT NOT NULL,
  event     BIGINT NOT NULL,
  PRIMARY KEY (record_id, event)
);

-- Settings. They bear on no verdict.
CREATE TABLE account (
  name          TEXT PRIMARY KEY,
  role          TEXT NOT NULL,
  password_hash TEXT NOT NULL
);

CREATE TABLE token (
  id      TEXT PRIMARY KEY,
  account TEXT NOT NULL,
  sha256  TEXT NOT NULL UNIQUE
);

CREATE TABLE form (
  id   TEXT PRIMARY KEY,
  body TEXT NOT NULL
);
