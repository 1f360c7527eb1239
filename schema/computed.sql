-- What ppcat computes inside SQL. Run after tables.sql, in the same session.
-- The class named here is part of the file format. Stock H2 opens the file without it.

EXECUTE IMMEDIATE 'CREATE TABLE trinomial (' || @pair_columns
  || ') ENGINE "ppcat.catalogue.engine.Facade"';
COMMENT ON TABLE trinomial IS 'One row per pair (a, b), for every catalogued field at any depth';

CREATE ALIAS gf DETERMINISTIC FOR 'ppcat.catalogue.engine.Facade.parse';
COMMENT ON ALIAS gf IS 'gf(p, n, text): the code of an element written like ''g^5'' or ''Z(3^6)^5''';
CREATE ALIAS gf_as_power DETERMINISTIC FOR 'ppcat.catalogue.engine.Facade.asPower';
COMMENT ON ALIAS gf_as_power IS 'gf_as_power(p, n, x): x as text, like ''g^5''';
CREATE ALIAS gf_as_poly DETERMINISTIC FOR 'ppcat.catalogue.engine.Facade.asPolynomial';
COMMENT ON ALIAS gf_as_poly IS 'gf_as_poly(p, n, x): x as text, like ''2*g^3 + g + 1''';
CREATE ALIAS gf_log DETERMINISTIC FOR 'ppcat.catalogue.engine.Facade.log';
COMMENT ON ALIAS gf_log IS 'gf_log(p, n, x): the exponent of x to base g; NULL for 0';
CREATE ALIAS gf_exp DETERMINISTIC FOR 'ppcat.catalogue.engine.Facade.exp';
COMMENT ON ALIAS gf_exp IS 'gf_exp(p, n, e): g^e';
CREATE ALIAS gf_add DETERMINISTIC FOR 'ppcat.catalogue.engine.Facade.add';
COMMENT ON ALIAS gf_add IS 'gf_add(p, n, x, y): x + y';
CREATE ALIAS gf_sub DETERMINISTIC FOR 'ppcat.catalogue.engine.Facade.subtract';
COMMENT ON ALIAS gf_sub IS 'gf_sub(p, n, x, y): x - y';
CREATE ALIAS gf_mul DETERMINISTIC FOR 'ppcat.catalogue.engine.Facade.multiply';
COMMENT ON ALIAS gf_mul IS 'gf_mul(p, n, x, y): x * y';
CREATE ALIAS gf_div DETERMINISTIC FOR 'ppcat.catalogue.engine.Facade.divide';
COMMENT ON ALIAS gf_div IS 'gf_div(p, n, x, y): x / y';
CREATE ALIAS gf_pow DETERMINISTIC FOR 'ppcat.catalogue.engine.Facade.power';
COMMENT ON ALIAS gf_pow IS 'gf_pow(p, n, x, e): x^e for an integer e';
CREATE ALIAS gf_conj DETERMINISTIC FOR 'ppcat.catalogue.engine.Facade.conjugate';
COMMENT ON ALIAS gf_conj IS 'gf_conj(p, n, x): x^q';
CREATE ALIAS gf_norm DETERMINISTIC FOR 'ppcat.catalogue.engine.Facade.norm';
COMMENT ON ALIAS gf_norm IS 'gf_norm(p, n, x): x^(q+1)';
CREATE ALIAS gf_trace DETERMINISTIC FOR 'ppcat.catalogue.engine.Facade.trace';
COMMENT ON ALIAS gf_trace IS 'gf_trace(p, n, x): x + x^q';
CREATE ALIAS holds DETERMINISTIC FOR 'ppcat.catalogue.engine.Facade.holds';
COMMENT ON ALIAS holds IS 'holds(condition, p, n, a, b): whether a condition, written as for check, holds';
