INSERT INTO "platforms" ("code", "name") VALUES ('main', 'Stoa');
