"""What a run knows of the conversion, on disk so that memory stays flat."""

import sqlite3
from pathlib import Path

_SCHEMA = """
PRAGMA journal_mode = OFF;
PRAGMA synchronous = OFF;

-- From the output. A record that comes twice is as its last action leaves it.
CREATE TABLE description (id PRIMARY KEY, identifier, title, parent, custodians, is_hidden, is_deleted, cascades);
CREATE INDEX description_by_identifier ON description (identifier);
CREATE TABLE agent (id PRIMARY KEY, name, isil);

-- From the report.
CREATE TABLE id (key, system, kind, legacy, record);
CREATE INDEX id_by_key ON id (key);
CREATE INDEX id_by_record ON id (record);
CREATE TABLE dao (record, href, cells);
CREATE INDEX dao_by_record ON dao (record);
CREATE TABLE dao_file (record, href, file, PRIMARY KEY (record, href)) WITHOUT ROWID;
CREATE TABLE mets (number INTEGER PRIMARY KEY, name, header, file, digest, xml, base, is_internal, is_deleted, record,
                   is_cited DEFAULT 0);
CREATE INDEX mets_by_header ON mets (header);
CREATE INDEX mets_by_record ON mets (record);
CREATE TABLE mets_name (key, mets, file);
CREATE INDEX mets_by_name ON mets_name (key, file);
CREATE TABLE citation (dao, mets);
CREATE INDEX citation_by_dao ON citation (dao);
CREATE TABLE aside (number INTEGER PRIMARY KEY, xml);

-- The packages to write, and the files that this run and earlier ones have written.
CREATE TABLE plan (record PRIMARY KEY, attributes);
CREATE TABLE plan_part (record, is_late, name, xml);
CREATE INDEX plan_part_in_order ON plan_part (record, is_late);
CREATE TABLE waiting (record PRIMARY KEY);
CREATE TABLE written (folder COLLATE NOCASE, path, md5, record, PRIMARY KEY (folder, path, md5)) WITHOUT ROWID;
CREATE INDEX written_by_record ON written (record);
"""


def create(path: Path) -> sqlite3.Connection:
    store = sqlite3.connect(path)
    store.executescript(_SCHEMA)
    store.row_factory = sqlite3.Row
    return store
