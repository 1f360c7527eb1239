package ppcat.prove.fixed;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import ppcat.prove.fixed.curve.Periodic;

/**
 * One theorem, as a row gives it.
 *
 * @param parameters a Long for an integer, and the text of an element
 * @param meaning the n for which the polynomial has one
 * @param unsettled the n with no verdict. If there are any, the condition is right only elsewhere
 * @param map in X; null if the polynomial never has a meaning
 * @param isPower null if the answer did not need the curve
 * @param certificate the row's part of a script for Singular, if that was wanted
 */
public record ProofRow(
    int p,
    List<Serializable> parameters,
    String polynomial,
    Periodic meaning,
    ProvedCondition condition,
    List<Integer> unsettled,
    @Nullable String map,
    int degree,
    List<Integer> components,
    @Nullable Boolean isPower,
    String certificate)
    implements Serializable {}
