-- A browser that has signed in before has a count of wrong passwords to itself.
alter table credential drop constraint credential_purpose_check;
alter table credential add check (purpose in ('SESSION', 'TOKEN', 'PASSWORD_LINK', 'KNOWN_BROWSER'));

-- Right to within a few minutes.
alter table credential add column used_at timestamptz not null default now();

create index on sign_in_failure (address);

-- Without these, erasing a person reads both tables once for each of their submissions.
create index on regrade_problem (problem_id);
create index on regrade_result (submission_id);
create index on regrade_result (replaces_id);
