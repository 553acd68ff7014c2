-- A flagged answer that someone on the staff has looked at. Flags themselves are worked out anew
-- each time, so that a regrade can never leave a stale one.
create table seen_flag (
  submission_id bigint primary key references submission on delete cascade
);
