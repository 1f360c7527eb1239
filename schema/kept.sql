-- The record of kept tables. A file gains it with its first one, as a plain table that format 1
-- allows. Until then each reader gets an empty one, in its private view.

CREATE TABLE IF NOT EXISTS public.kept_run (
  name VARCHAR NOT NULL COMMENT 'The kept table',
  command VARCHAR NOT NULL COMMENT 'What was asked',
  p INT COMMENT 'The characteristic',
  n INT COMMENT 'q = p^n; NULL for prove, which covers every n',
  size BIGINT COMMENT 'The number of elements of the field that X runs over',
  cases NUMERIC COMMENT 'The cases that were decided; 0 if the polynomial is undefined there',
  matches NUMERIC COMMENT 'Those that permute, or have the property that was asked',
  seconds NUMERIC(12, 2) COMMENT 'Wall-clock time of the run that finished it',
  version VARCHAR NOT NULL COMMENT 'The version of ppcat that did the work',
  kept_at TIMESTAMP(0) WITH TIME ZONE NOT NULL COMMENT 'When it was stored'
);
COMMENT ON TABLE public.kept_run IS 'One row per kept table and field that was searched, with matches or without';
