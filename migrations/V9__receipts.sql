-- The key with which any server seals what a browser or a program is to bring back. One row.
create table seal_key (
  id int primary key check (id = 1),
  secret text not null
);

-- Set where only a receipt tells of the arrival: how many other answers had come before it.
alter table arrival add column earlier int;

alter table problem add column solution_seen boolean not null default false;
