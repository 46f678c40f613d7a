-- calibration.db, format 3. docs/formats.md describes it.
PRAGMA page_size = 16384;
PRAGMA application_id = 0x687a6c62; -- "hzlb"
PRAGMA user_version = 3;

CREATE TABLE observations (
  number     INTEGER PRIMARY KEY,
  id         TEXT NOT NULL,
  origin     TEXT NOT NULL,
  label      TEXT NOT NULL,
  quality    REAL NOT NULL,
  at         INTEGER NOT NULL,
  cpu_family TEXT NOT NULL,
  note       TEXT NOT NULL,
  run        TEXT, -- JSON: a run of a model
  program    TEXT  -- JSON: a verdict in the user's program
);

CREATE TABLE findings (
  number           INTEGER PRIMARY KEY,
  hypothesis_id    TEXT NOT NULL,
  finding_id       TEXT NOT NULL,
  rule_id          TEXT NOT NULL,
  hazard_class     TEXT NOT NULL,
  features         TEXT NOT NULL, -- JSON
  scanner_features TEXT NOT NULL  -- JSON
);

CREATE TABLE observed (
  observation INTEGER NOT NULL REFERENCES observations,
  finding     INTEGER NOT NULL REFERENCES findings
);

CREATE VIEW labels AS
SELECT f.hypothesis_id, f.finding_id, f.rule_id, f.hazard_class,
       o.label, o.origin, o.quality, o.at, o.cpu_family, o.id AS observation_id
FROM observed
JOIN observations o ON o.number = observed.observation
JOIN findings f ON f.number = observed.finding;
