-- A student's unfinished answer. The model is the editor's own picture of it, as JSON.
create table draft (
  problem_id bigint primary key references problem on delete cascade,
  answer text not null,
  model text not null,
  -- By the browser's clock, in milliseconds. It only orders the drafts of one problem.
  written_at bigint not null
);

-- Practice asks whether any student has been dealt a variant.
create index on problem (fingerprint);
