/**
 * Internal: theorems with free coefficients. {@code read} turns a claim into decisions, {@code
 * argue} takes them through the systems that {@code system} rules out, and this package adds the
 * small fields, the proof's text and the certificate. Read {@code Judgement} first.
 */
package ppcat.prove.free;
