INSERT INTO "platforms" ("code", "name") VALUES ('main', 'Stoa');

insert into admin_roles (preset) values ('super_admin'), ('platform_admin'), ('platform_support');
