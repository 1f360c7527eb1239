package ppcat.search.cases;

import java.util.List;
import ppcat.algebra.LogField;
import ppcat.language.ParsedCases;
import ppcat.language.eval.SetMembers;
import ppcat.language.eval.TermCompiler;
import ppcat.language.tree.Node;
import ppcat.language.tree.Parameter;
import ppcat.search.orbits.Level;
import ppcat.search.orbits.Symmetries;
import ppcat.search.orbits.Symmetry;

/**
 * Numbers the candidates for the first case of an orbit, for one choice of the parameters that do
 * not move. Each moving parameter has a side with its 0, if it has one, and its logs below its
 * level's modulus. After a 0 the later sides may be shorter, and leave cells empty.
 */
final class OrbitBox {
  private final TermCompiler compiler;
  private final Symmetries symmetries;
  private final boolean usesSymmetry;
  private final SetMembers[] extents;
  private final int[] zeros;

  /** For each parameter, the difference between the logs of neighbours in its set. */
  private final long[] logSteps;

  private final long[] cellsFrom;
  private double choices;

  OrbitBox(ParsedCases cases, TermCompiler compiler, SearchRequest request) {
    this.compiler = compiler;
    symmetries = new Symmetries(cases, compiler, request.classes());
    usesSymmetry = request.method() == SearchMethod.ORBITS;
    List<Node.SetNode> sets =
        cases.parameters().stream()
            .skip(Symmetries.firstMoving(cases))
            .map(Parameter::extent)
            .toList();
    extents =
        sets.stream().map(set -> SetMembers.of(set, false, compiler)).toArray(SetMembers[]::new);
    zeros =
        sets.stream()
            .mapToInt(set -> ((Node.Subgroup) set).kind() == Node.Subgroup.Kind.FIELD ? 1 : 0)
            .toArray();
    logSteps = new long[sets.size()];
    cellsFrom = new long[sets.size() + 1];
  }

  /** Takes up the present values of the other parameters. Too many cells are bad input. */
  Symmetry load() {
    Symmetry symmetry = usesSymmetry ? symmetries.find() : symmetries.none();
    long units = compiler.field().units();
    double cells = 1;
    choices = 1;
    Level level = symmetry.first();
    for (int i = 0; i < extents.length; i++) {
      // An undefined set gets one cell, so that the walk comes to it and counts it.
      boolean isDefined = extents[i].load();
      logSteps[i] = isDefined ? units / (extents[i].size() - zeros[i]) : level.modulus;
      cellsFrom[i] = side(i, level);
      cells *= (double) cellsFrom[i];
      choices *= isDefined ? (double) extents[i].size() : 1;
      level = level.isLast() ? level : level.next(LogField.ONE);
    }
    CaseBox.checkSize(cells, compiler.domain());
    cellsFrom[extents.length] = 1;
    for (int i = extents.length - 1; i >= 0; i--) {
      cellsFrom[i] *= cellsFrom[i + 1];
    }
    return symmetry;
  }

  long cells() {
    return cellsFrom[0];
  }

  /** The length of the last side. */
  long rowLength() {
    return cellsFrom[extents.length - 1];
  }

  /** The number of choices of the moving parameters, with all those of each orbit. */
  double choices() {
    return choices;
  }

  /** The number of cells for each value of the moving parameter with this index. */
  long stride(int index) {
    return cellsFrom[index + 1];
  }

  /** The number of places that are in use on a side. */
  long side(int index, Level level) {
    return zeros[index] + level.modulus / logSteps[index];
  }

  long logAt(int index, long place) {
    return place < zeros[index] ? LogField.ZERO : (place - zeros[index]) * logSteps[index];
  }

  /** The first place whose log is at least this one. */
  long placeFrom(int index, long log) {
    return zeros[index] + (log + logSteps[index] - 1) / logSteps[index];
  }
}
