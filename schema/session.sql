-- What ppcat adds to its private view of a catalogue each time it opens one. None of it reaches the
-- file, so every catalogue has it, whatever release made the file.

CREATE ALIAS public.residue DETERMINISTIC FOR 'ppcat.catalogue.engine.SessionFunctions.residue';
COMMENT ON ALIAS public.residue IS 'residue(x, m): x mod m, from 0 to m - 1. SQL''s own mod keeps the sign of x';

-- The user's own tables and views.
CREATE SCHEMA ppcat_own AUTHORIZATION reader;
