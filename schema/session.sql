-- What ppcat adds to its private view of a catalogue each time it opens one. None of it reaches the
-- file, so every catalogue has it, whatever release made the file.

CREATE ALIAS public.residue DETERMINISTIC FOR 'ppcat.catalogue.engine.SessionFunctions.residue';
COMMENT ON ALIAS public.residue IS 'residue(x, m): x mod m, from 0 to m - 1. SQL''s own mod keeps the sign of x';
CREATE ALIAS public.gf_abs_trace DETERMINISTIC FOR 'ppcat.catalogue.engine.SessionFunctions.absoluteTrace';
COMMENT ON ALIAS public.gf_abs_trace IS 'gf_abs_trace(p, n, x): the trace from F_q to F_p; NULL if x is not in F_q';
CREATE ALIAS public.gf_eval DETERMINISTIC FOR 'ppcat.catalogue.engine.SessionFunctions.evaluate';
COMMENT ON ALIAS public.gf_eval IS 'gf_eval(text, p, n, a, b): an element, written as for check, such as b/a^3; NULL if undefined';

-- The user's own tables and views.
CREATE SCHEMA ppcat_own AUTHORIZATION reader;
