PRAGMA application_id = 1396856906;
PRAGMA user_version = 1;
CREATE TABLE entries (id INTEGER PRIMARY KEY, time INTEGER NOT NULL, kind INTEGER NOT NULL, unit TEXT, block TEXT,
                      subject TEXT, old TEXT, new TEXT, role TEXT, outcome TEXT, words TEXT);
CREATE INDEX entries_by_time ON entries (time);
INSERT INTO entries VALUES (1, 1893456000000, 2, 'Desk', 'Mixer 3, input 1', 'Level', '0.0 dB', '-6.0 dB', 'Operator',
                            'Confirmed', 'made here desk mixer 3, input 1 level 0.0 db -6.0 db operator confirmed');
