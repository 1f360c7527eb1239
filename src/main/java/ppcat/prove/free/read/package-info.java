/**
 * Internal: from trees to decisions, whose tests are systems of equations. {@code ClaimReader}
 * reads a claim for each class of fields, and {@code Decision} says what each test means as a
 * system.
 */
package ppcat.prove.free.read;
